import type { Viewport } from './data.js';
import { reject } from './reject.js';

/** The px of a breakpoint's width. An em counts as 16px, as it does in a browser with default settings. */
export function toPixels(width: string): number {
  return parseFloat(width) * (width.endsWith('m') ? 16 : 1);
}

/** The index of a breakpoint, given its name or a width in px that it covers. */
export function indexAt({ names, widths }: Viewport, at: string | number): number {
  // No name reads as a number and no width as a name, so '800' is as good as 800.
  const index = widths.findLastIndex((width, index) => at === names[index] || +at >= toPixels(width));
  return index < 0 ? reject(at, 'a width or breakpoint', names) : index;
}
