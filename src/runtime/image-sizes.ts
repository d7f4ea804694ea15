import type { Frame, Viewport } from './data.js';
import { minWidth } from './query.js';
import { reject } from './reject.js';
import { toSlots } from './slots.js';

/** Makes `imageSizes`. Both layouts put a column's content in the same place, so one sum serves them. */
export function createImageSizes(
  { names, widths }: Viewport,
  frames: readonly Frame[],
): (span?: unknown, options?: { readonly container?: string | null | undefined } | null) => string {
  return (input, options) => {
    const [size = names[0]] = toSlots(options, ['container'], 'an option') as string[];
    const fixedFrom = size === 'fluid' ? names.length : names.indexOf(size);
    if (fixedFrom < 0) reject(size, 'container', ['fluid', ...names]);

    const spans = toSlots(input, names);
    let span = Infinity;
    const sizes = frames.map(({ columns, gutter, container }, index) => {
      if (spans[index] != null) span = checkSpan(spans[index], columns, names[index]);
      return contentWidth(index < fixedFrom ? '100vw' : container, Math.min(span, columns), columns, gutter);
    });
    return sizes
      .flatMap((size, index) => {
        if (!index) return size;
        return size === sizes[index - 1] ? [] : `${minWidth(widths[index])} ${size}`;
      })
      .reverse()
      .join(', ');
  };
}

function checkSpan(value: unknown, columns: number, name: string | undefined): number {
  const span = /^[1-9]\d*$/.test(`${value}`) ? Number(value) : Infinity;
  return span <= columns ? span : reject(value, `a span at ${name}`, [`1 to ${columns}`]);
}

function contentWidth(
  container: number | string,
  span: number,
  columns: number,
  gutter: number | string,
): string {
  if (typeof container === 'number' && typeof gutter === 'number') {
    return length(Math.max(0, (container * span) / columns - gutter));
  }
  const share = span === columns ? '' : ` * ${span} / ${columns}`;
  const less = gutter ? ` - ${length(gutter)}` : '';
  return share || less ? `calc(${length(container)}${share}${less})` : length(container);
}

function length(value: number | string): string {
  return typeof value === 'number' ? `${Number(value.toFixed(2))}px` : value;
}
