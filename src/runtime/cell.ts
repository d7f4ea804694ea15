import { createPartHelpers, type Parts } from './col.js';
import type { Series } from './data.js';
import { createOptions } from './options.js';
import { reject } from './reject.js';
import { createSeriesHelper } from './series.js';

/** Makes `cell`. */
export function createCell(spans: Series, parts: Parts): (span?: unknown, options?: unknown) => string {
  const spanClasses = createSeriesHelper(spans);
  const helpers = createPartHelpers(parts);
  const axisClass = createSeriesHelper(parts.subgrid as Series);
  const subgrids = new Map<unknown, string>([
    ['columns', axisClass('columns')],
    ['rows', axisClass('rows')],
    ['both', `${axisClass('columns')} ${axisClass('rows')}`],
  ]);
  const subgrid = (axes: unknown): string =>
    subgrids.get(axes) ?? reject(axes, 'subgrid', [...subgrids.keys()]);
  const withOptions = createOptions({ ...helpers, subgrid });
  return (span, options) => withOptions(spanClasses(span) || spanClasses('full'), options);
}
