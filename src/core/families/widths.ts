// How a named width reaches CSS, for the classes that take one.
import type { Value } from '../../runtime/data.js';
import type { Grid } from '../grid/grid.js';
import type { Style } from './family.js';
import { read, setWhereChanged } from './properties.js';

/** The width of this name at each of the viewport's breakpoints: `['15rem', '15rem', '20rem']`. */
export function lengthsOf(grid: Grid, name: Value): string[] {
  return grid.widths.find((width) => width.name === `${name}`)?.values.map(({ css }) => css) ?? [];
}

/**
 * One length for all of these, and the styles that it needs. One that varies goes through a property: set
 * directly in a media query, it would beat the class of a narrower breakpoint that has taken over.
 */
export function asOneLength(grid: Grid, name: string, lengths: readonly string[]): [string, Style[]] {
  const [first = ''] = lengths;
  if (lengths.every((length) => length === first)) return [first, []];
  return [read(grid, `_${name}`), setWhereChanged(grid, `_${name}`, lengths)];
}
