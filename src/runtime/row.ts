import type { Series } from './data.js';
import { createOptions } from './options.js';
import { reject } from './reject.js';
import { createSeriesHelper, valuesAt } from './series.js';
import { toSlots } from './slots.js';

type Options = Readonly<Record<string, unknown>>;

/** Makes `row`. `parts` has the classes behind each of its options, in the order that they are written in. */
export function createRow(
  rows: Series,
  parts: Readonly<Record<string, Series>>,
): (options?: object | null) => string {
  const rowClass = createSeriesHelper(rows);
  const relative = (value: unknown): string => {
    if (typeof value !== 'boolean') reject(value, 'relative', [true, false]);
    return value ? rowClass('relative') : '';
  };
  const helpers = {
    ...(valuesAt(rows, 0).includes('relative') && { relative }),
    ...Object.fromEntries(Object.entries(parts).map(([key, series]) => [key, createSeriesHelper(series)])),
  };
  const withOptions = createOptions(Object.keys(helpers), Object.values(helpers));
  return (options) => withOptions(rows.stem, options && favourAxes(options as Options, parts.gutter));
}

/**
 * In the sheet a wider breakpoint wins, and at one breakpoint the later spacer, so `g-4 gy-0` would ignore
 * `gy-0`. Where `gutter` would beat `gutterX` or `gutterY`, this spells it by axis: `gx-4 gy-0`.
 */
function favourAxes(options: Options, series: Series | undefined): Options {
  if (!series || options.gutter == null || (options.gutterX ?? options.gutterY) == null) return options;
  const { breakpoints } = series;
  const rank = (value: unknown): number =>
    valuesAt(series, 0).findIndex((spacer) => `${spacer}` === `${value}`);
  const both = toSlots(options.gutter, breakpoints);
  const [x, y] = [toSlots(options.gutterX, breakpoints), toSlots(options.gutterY, breakpoints)];
  const axes = [x, y].map((slots) => ({ slots, first: slots.findIndex((value) => value != null) }));

  both.forEach((value, index) => {
    const isGiven = ({ first }: { first: number }): boolean => first >= 0 && first <= index;
    const wouldLose = axes.some((axis) => isGiven(axis) && rank(axis.slots[index]) < rank(value));
    if (!wouldLose) return;
    for (const axis of axes) if (!isGiven(axis)) axis.slots[index] = value;
    both[index] = undefined;
  });
  const named = (slots: unknown[]): Options =>
    Object.fromEntries(breakpoints.map((name, index) => [name, slots[index]]));
  return { ...options, gutter: named(both), gutterX: named(x), gutterY: named(y) };
}
