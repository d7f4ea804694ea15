import type { Series } from './data.js';
import { reject } from './reject.js';
import { classTables } from './series.js';

/** Makes `container`. */
export function createContainer(series: Series): (size?: string | null) => string {
  const [table = {}] = classTables(series);
  return (size) =>
    size == null ? series.stem : (table[size] ?? reject(size, series.stem, Object.keys(table)));
}
