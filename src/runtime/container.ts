import type { Series } from './data.js';
import { reject } from './reject.js';
import { classTables } from './series.js';
import { isGiven } from './slots.js';

/** Makes `container`. */
export function createContainer(series: Series): (size?: unknown) => string {
  const [table = {}] = classTables(series);
  return (size) =>
    isGiven(size) ? (table[size as string] ?? reject(size, series.stem, Object.keys(table))) : series.stem;
}
