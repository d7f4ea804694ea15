import { type Length, type NamedWidth, namesOf } from '../grid/grid.js';
import { defaults } from './defaults.js';
import type { Field } from './field.js';
import { readLength, readResponsive } from './read-values.js';

/** The container's limit at each breakpoint, or `undefined` where it has none. */
export function readContainerWidths(
  field: Field,
  breakpoints: readonly NamedWidth[],
): (Length | undefined)[] {
  return readResponsive(field.or(defaultWidths(breakpoints)), namesOf(breakpoints), (entry) =>
    entry.value === 'none' ? undefined : readLength(entry),
  );
}

/** Bootstrap's width for each breakpoint that is Bootstrap's; for any other, the width at which it starts. */
function defaultWidths(breakpoints: readonly NamedWidth[]): Record<string, number | string | undefined> {
  const starts: Record<string, number> = defaults.breakpoints;
  const limits: Record<string, number> = defaults.containerMaxWidths;
  return Object.fromEntries(
    breakpoints
      .slice(1)
      .map(({ name, width }) => [name, width === `${starts[name]}px` ? limits[name] : width]),
  );
}
