import type { Frame, Viewport } from './data.js';
import { minWidth } from './query.js';
import { reject } from './reject.js';
import { toSlots } from './slots.js';

/** One part of a `sizes` attribute. */
interface Entry {
  /** `['(min-width: 48rem)', '(min-width: 720px)']`: all must hold. */
  readonly conditions: readonly string[];
  readonly size: string;
}

/** Makes `imageSizes`. Both layouts put a column's content in the same place, so one sum serves them. */
export function createImageSizes(
  { names, widths }: Viewport,
  frames: readonly Frame[],
): (span?: unknown, options?: unknown) => string {
  return (input, options) => {
    const [size = names[0]] = toSlots(options, ['container'], 'an option') as string[];
    const fixedFrom = size === 'fluid' ? names.length : names.indexOf(size);
    if (fixedFrom < 0) reject(size, 'container', ['fluid', ...names]);

    const spans = toSlots(input, names);
    let span = Infinity;
    const entries: Entry[] = [];
    frames.forEach((frame, index) => {
      if (spans[index] != null) span = checkSpan(spans[index], frame.columns, names[index]);
      const conditions = index ? [minWidth(widths[index])] : [];
      const own = entriesOf(frame, Math.min(span, frame.columns), index >= fixedFrom, conditions);
      // A breakpoint that changes nothing is left out, unless what it repeats has a condition that it lacks.
      const isRepeat =
        own[0]?.size === entries.at(-1)?.size && !(index > fixedFrom && frames[index - 1]?.limitedFrom);
      entries.push(...own.slice(isRepeat ? 1 : 0));
    });
    return entries
      .map(({ conditions, size }) => `${conditions.join(' and ')} ${size}`.trim())
      .reverse()
      .join(', ');
  };
}

/** The entries of one breakpoint, the weakest first. A browser passes over one that it cannot read. */
function entriesOf(frame: Frame, span: number, isFixed: boolean, conditions: readonly string[]): Entry[] {
  const { container, limitedFrom, needsFallback } = frame;
  const fluid = { conditions, size: contentWidth('100vw', span, frame) };
  const fixed = {
    conditions: limitedFrom ? [...conditions, minWidth(limitedFrom)] : conditions,
    size: contentWidth(container, span, frame),
  };
  const exact = !isFixed ? [fluid] : limitedFrom ? [fluid, fixed] : [fixed];
  if (!needsFallback || !exact.some(({ size }) => /(?:min|max|clamp)\(/i.test(size))) return exact;
  return [{ conditions, size: contentWidth('100vw', span, { ...frame, gutter: 0, padding: 0 }) }, ...exact];
}

function checkSpan(value: unknown, columns: number, name: string | undefined): number {
  const span = /^[1-9]\d*$/.test(`${value}`) ? Number(value) : Infinity;
  return span <= columns ? span : reject(value, `a span at ${name}`, [`1 to ${columns}`]);
}

/** With one gutter added to the container's content, each column and its gutter take an equal part. */
function contentWidth(container: number | string, span: number, { columns, gutter, padding }: Frame): string {
  if (typeof container === 'number' && typeof gutter === 'number' && typeof padding !== 'string') {
    const whole = container + gutter - (padding === undefined ? gutter : 2 * padding);
    return length(Math.max(0, (whole * span) / columns - gutter));
  }
  const term = (sign: string, value: number | string | undefined): string =>
    value ? ` ${sign} ${length(value)}` : '';
  const change = padding === undefined ? '' : term('- 2 *', padding) + term('+', gutter);
  const whole = change ? `(${length(container)}${change})` : length(container);
  const sum = whole + (span === columns ? '' : ` * ${span} / ${columns}`) + term('-', gutter);
  return sum === length(container) ? sum : `calc(${sum})`;
}

function length(value: number | string): string {
  return typeof value === 'number' ? `${Number(value.toFixed(2))}px` : value;
}
