import type { Breakpoint, Grid } from '../grid/grid.js';
import { printMap } from './print-map.js';

export function printVariables({ breakpoints, widths, spacers }: Grid): string {
  type Read = (breakpoint: Breakpoint, index: number) => string;
  const entries = (read: Read) =>
    breakpoints.map((breakpoint, index) => [breakpoint.name, read(breakpoint, index)] as const);
  const responsive = (read: Read): string => {
    const base = read(breakpoints[0], 0);
    return breakpoints.every((breakpoint, index) => read(breakpoint, index) === base)
      ? base
      : printMap(entries(read));
  };

  // Bootstrap wants each width larger than the last, so one that only carries upward is left out.
  const maxWidths = entries(({ containerMaxWidth }) => containerMaxWidth?.css ?? 'none').filter(
    ([, width], index, all) => width !== (all[index - 1]?.[1] ?? 'none'),
  );
  // Bootstrap puts half of this on each side.
  const bothPaddings = responsive(({ containerPadding, gutter }) =>
    containerPadding ? `calc(2 * ${containerPadding.css})` : gutter.css,
  );

  const variables = {
    // Bootstrap knows the base by a 0 with no unit.
    'grid-breakpoints': printMap(entries(({ name, width }) => (name === breakpoints[0].name ? '0' : width))),
    'container-max-widths': printMap(maxWidths),
    'grid-columns': responsive(({ columns }) => `${columns}`),
    'grid-gutter-width': responsive(({ gutter }) => gutter.css),
    ...(breakpoints.some(({ containerPadding }) => containerPadding) && {
      'container-padding-x': bothPaddings,
    }),
    'grid-widths': printMap(
      widths.map(({ name, values }) => [name, responsive((_, index) => `${values[index]?.css}`)]),
    ),
    spacers: printMap([...spacers]),
  };
  return Object.entries(variables)
    .map(([name, value]) => `$${name}: ${value};`)
    .join('\n');
}
