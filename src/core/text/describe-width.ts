import type { Grid, Width } from '../grid/grid.js';

/** A named width from the breakpoint at `start` upward, wherever it changes: `['15rem', '20rem from xl']`. */
export function describeWidth({ values }: Width, { breakpoints }: Grid, start = 0): string[] {
  return values.flatMap(({ css }, index) => {
    if (index === start) return css;
    return index > start && css !== values[index - 1]?.css ? `${css} from ${breakpoints[index]?.name}` : [];
  });
}
