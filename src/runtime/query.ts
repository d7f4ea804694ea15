import type { Viewport } from './data.js';

export function minWidth(width: string | undefined): string {
  return `(min-width: ${width})`;
}

/** A half-open range of widths. Nothing is subtracted, so neighbouring ranges leave no gap. */
export function widthRange(from: string | undefined, below: string | undefined): string {
  if (!below) return minWidth(from);
  return from ? `${minWidth(from)} and (width < ${below})` : `(width < ${below})`;
}

/** The condition on a screen for the breakpoints from index `start` up to, and without, `end`. */
export function screenQuery({ widths }: Viewport, start: number, end: number): string {
  return widthRange(start === 0 && end < widths.length ? undefined : widths[start], widths[end]);
}

/** The same range as a whole media query, which also decides for paper. */
export function mediaQuery(viewport: Viewport, start: number, end: number): string {
  const { print } = viewport;
  const query = screenQuery(viewport, start, end);
  if (print === undefined) return query;
  return start <= print && print < end ? `print, ${query}` : `screen and ${query}`;
}
