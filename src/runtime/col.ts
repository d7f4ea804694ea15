import type { Bands, Series } from './data.js';
import { type Options, optionClasses } from './options.js';
import { createSeriesHelper, joinClasses } from './series.js';
import { createHidden } from './visibility.js';

/** The classes behind each option of `col`. A family that is switched off is left out. */
export interface ColParts {
  readonly offset?: Series;
  readonly order?: Series;
  readonly hidden?: Bands;
  readonly align?: Series;
}

/** Makes `col`. */
export function createCol(
  spans: Series,
  { offset, order, hidden, align }: ColParts,
): (span?: unknown, options?: object | null) => string {
  const spanClasses = createSeriesHelper(spans);
  const helpers = {
    offset: offset && createSeriesHelper(offset),
    order: order && createSeriesHelper(order),
    hidden: hidden && createHidden(hidden),
    align: align && createSeriesHelper(align),
  };
  return (span, options) => {
    const text = spanClasses(span) || spans.stem;
    return options ? joinClasses(text, optionClasses(helpers, options as Options)) : text;
  };
}
