import type { Series } from './data.js';
import { type Options, optionClasses } from './options.js';
import { reject } from './reject.js';
import { byBreakpoint, createSeriesHelper, joinClasses } from './series.js';

/** The classes behind each option of `row`. A family that is switched off is left out. */
export interface RowParts {
  readonly cols?: Series;
  readonly gutter?: Series;
  readonly gutterX?: Series;
  readonly gutterY?: Series;
  readonly justify?: Series;
  readonly align?: Series;
}

/** Makes `row`. */
export function createRow(rows: Series, parts: RowParts): (options?: object | null) => string {
  const rowClass = createSeriesHelper(rows);
  const relative = (value: unknown): string => {
    if (value != null && typeof value !== 'boolean') reject(value, 'relative', [true, false]);
    return value ? rowClass('relative') : '';
  };
  const helpers = {
    relative: rows.values[0]?.includes('relative') ? relative : undefined,
    ...Object.fromEntries(Object.entries(parts).map(([key, series]) => [key, createSeriesHelper(series)])),
  };
  return (options) =>
    options
      ? joinClasses(rows.stem, optionClasses(helpers, favourAxes(options as Options, parts)))
      : rows.stem;
}

/**
 * At one breakpoint the sheet lets the later spacer win, as Bootstrap's does, so `g-4 gy-0` would
 * ignore `gy-0`. Where `gutter` would beat `gutterX` or `gutterY`, this spells it by axis: `gx-4 gy-0`.
 */
function favourAxes(options: Options, { gutter: series }: RowParts): Options {
  if (!series || options.gutter == null || (options.gutterX ?? options.gutterY) == null) return options;
  const { breakpoints, values } = series;
  const rank = (value: unknown): number => values[0]?.findIndex((spacer) => `${spacer}` === `${value}`) ?? -1;
  const both = byBreakpoint(options.gutter, breakpoints);
  const x = byBreakpoint(options.gutterX, breakpoints);
  const y = byBreakpoint(options.gutterY, breakpoints);

  both.forEach((value, index) => {
    if (![x[index], y[index]].some((axis) => axis != null && rank(axis) < rank(value))) return;
    x[index] ??= value;
    y[index] ??= value;
    both[index] = undefined;
  });
  const named = (slots: unknown[]): Options =>
    Object.fromEntries(breakpoints.map((name, index) => [name, slots[index]]));
  return { ...options, gutter: named(both), gutterX: named(x), gutterY: named(y) };
}
