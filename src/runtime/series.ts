import { className } from './class-name.js';
import type { Series } from './data.js';
import { reject } from './reject.js';

/** Class names by value. Keys are strings, which is why `'6'` is as good as `6`. */
type ClassTable = Record<string, string>;

/** One table for each breakpoint of the series. */
export function classTables({ stem, breakpoints, values, bare }: Series): ClassTable[] {
  return breakpoints.map((name, index) => {
    const table: ClassTable = Object.create(null);
    for (const value of values[index] ?? values.at(-1) ?? []) {
      table[value] = className(stem, index ? name : '', value === bare ? '' : value);
    }
    return table;
  });
}

/** Spreads one value, or values by breakpoint, over an array in breakpoint order. */
export function byBreakpoint(input: unknown, breakpoints: readonly string[]): unknown[] {
  if (typeof input !== 'object') return [input];
  const slots: unknown[] = [];
  for (const name in input) {
    const value: unknown = input[name as keyof typeof input];
    if (value == null) continue;
    const index = breakpoints.indexOf(name);
    if (index < 0) reject(name, 'a breakpoint', breakpoints);
    slots[index] = value;
  }
  return slots;
}

export function joinClasses(left: string, right: string): string {
  return left && right ? `${left} ${right}` : left || right;
}

/** Makes the helper of one series, such as `offset` or `order`. */
export function createSeriesHelper(series: Series): (input?: unknown) => string {
  const { stem, breakpoints } = series;
  const tables = classTables(series);
  return (input) => {
    const slots = byBreakpoint(input, breakpoints);
    return tables.reduce((text, table, index) => {
      const value = slots[index];
      if (value == null) return text;
      const name =
        table[value as string] ?? reject(value, `${stem} at ${breakpoints[index]}`, Object.keys(table));
      return joinClasses(text, name);
    }, '');
  };
}
