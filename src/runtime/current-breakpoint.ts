import type { Viewport } from './data.js';
import { minWidth } from './query.js';
import type { MediaWindow } from './types.js';

/**
 * Makes a function that gives the index of the breakpoint now in force in a window, or 0 without
 * `matchMedia`. While a page prints, its width queries describe the paper, so the last answer stands.
 */
export function createIndexReader({ widths }: Viewport, view = globalThis as MediaWindow): () => number {
  let last: number | undefined;
  const matches = (query: string): boolean | undefined => view.matchMedia?.(query)?.matches;
  return () => {
    if (last === undefined || !matches('print')) {
      last = widths.findLastIndex((width, index) => !index || matches(minWidth(width)));
    }
    return last;
  };
}
