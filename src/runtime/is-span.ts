import type { Series, Value } from './data.js';
import { reject } from './reject.js';
import { valuesAt } from './series.js';
import type { IsSpan } from './types.js';

/** Makes `isSpan`. */
export function createIsSpan<Spans, Base extends keyof Spans>(spans: Series): IsSpan<Spans, Base> {
  const { breakpoints } = spans;
  const isSpan = (value: unknown, breakpoint?: string | null): boolean => {
    const index = breakpoint == null ? 0 : breakpoints.indexOf(breakpoint);
    if (index < 0) reject(breakpoint, 'a breakpoint', breakpoints);
    return valuesAt(spans, index).includes(value as Value);
  };
  return isSpan as IsSpan<Spans, Base>;
}
