import type { Bands, Series } from './data.js';
import { createOptions } from './options.js';
import { createSeriesHelper } from './series.js';
import { createHidden } from './visibility.js';

/** Makes `col`. `parts` has the classes behind each of its options, in the order that they are written in. */
export function createCol(
  spans: Series,
  parts: Readonly<Record<string, Series | Bands>>,
): (span?: unknown, options?: object | null) => string {
  const spanClasses = createSeriesHelper(spans);
  const withOptions = createOptions(
    Object.keys(parts),
    Object.values(parts).map((part) => ('scales' in part ? createHidden(part) : createSeriesHelper(part))),
  );
  return (span, options) => withOptions(spanClasses(span) || spans.stem, options);
}
