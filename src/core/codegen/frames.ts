// What `imageSizes` needs to know of a grid. The `sizes` attribute allows no percentage, `var()` or `env()`.
// Where a length is not known without them, the image is taken to be larger: no gutter, padding or limit.
import type { Frame } from '../../runtime/data.js';
import type { Breakpoint, Grid, Length } from '../grid/grid.js';

export function framesOf(grid: Grid): Frame[] {
  return grid.breakpoints.map((breakpoint, index) => {
    const { columns, gutter, containerPadding } = breakpoint;
    const widths = grid.widths.map(({ name, values }) => [name, boundOf(values[index] as Length)]);
    const frame = {
      columns,
      gutter: spaceOf(gutter),
      ...(containerPadding && { padding: spaceOf(containerPadding) }),
      ...containerOf(breakpoint),
      ...(widths.length > 0 && { widths: Object.fromEntries(widths) }),
    };
    const compares = /(?:min|max|clamp)\(/i.test(JSON.stringify(frame));
    return compares ? { ...frame, needsFallback: true } : frame;
  });
}

function containerOf({ width, containerMaxWidth }: Breakpoint): Pick<Frame, 'container' | 'limitedFrom'> {
  const limit = containerMaxWidth && forSizes(containerMaxWidth);
  if (limit === undefined) return { container: '100vw' };
  const css = typeof limit === 'number' ? `${limit}px` : limit.replaceAll('%', 'vw');
  if (css.includes('(')) return { container: `min(100vw, ${css})` };
  if (/\dvw$/i.test(css)) return { container: `${Math.min(100, parseFloat(css))}vw` };

  const container = typeof limit === 'number' ? limit : css;
  // In a media query, em and rem are one unit.
  const unitOf = (length: string): string => length.replace(/^[\d.]+(?:r(?=em))?/, '');
  const isWithinBreakpoint = unitOf(css) === unitOf(width) && parseFloat(css) <= parseFloat(width);
  return isWithinBreakpoint ? { container } : { container, limitedFrom: css };
}

/** What a named width is at most. In `sizes`, the units of a font or of a query container are not the element's. */
function boundOf(width: Length): number | string | null {
  const size = forSizes(width);
  if (typeof size !== 'string') return size ?? null;
  const css = size.toLowerCase();
  // The window stands in for the room, which is only safe if more room never means less width.
  const mayShrink = css.includes('%') && css.includes('-');
  if (mayShrink || /\d(?:em|r?(?:ch|ex|lh|cap|ic)|cq)/.test(css)) return null;
  const bound = css.replaceAll('%', 'vw');
  return /^[\d.]+rem$/.test(bound) ? bound : `min(100vw, ${bound})`;
}

function spaceOf(length: Length): number | string {
  return length.css.includes('%') ? 0 : (forSizes(length) ?? 0);
}

function forSizes({ css }: Length): number | string | undefined {
  if (/(?:var|env)\(/i.test(css)) return undefined;
  return /^[\d.]+px$/.test(css) ? parseFloat(css) : css;
}
