// What `imageSizes` needs to know of a grid. The `sizes` attribute allows no percentage, `var()` or `env()`.
// Where a length is not known without them, the image is taken to be larger: no gutter, padding or limit.
import type { Frame } from '../../runtime/data.js';
import type { Breakpoint, Grid, Length } from '../grid/grid.js';

export function framesOf(grid: Grid): Frame[] {
  return grid.breakpoints.map((breakpoint) => {
    const { columns, gutter, containerPadding } = breakpoint;
    const frame = {
      columns,
      gutter: spaceOf(gutter),
      ...(containerPadding && { padding: spaceOf(containerPadding) }),
      ...containerOf(breakpoint),
    };
    const compares = Object.values(frame).some((value) => /(?:min|max|clamp)\(/i.test(`${value}`));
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

function spaceOf(length: Length): number | string {
  return length.css.includes('%') ? 0 : (forSizes(length) ?? 0);
}

function forSizes({ css }: Length): number | string | undefined {
  if (/(?:var|env)\(/i.test(css)) return undefined;
  return /^[\d.]+px$/.test(css) ? parseFloat(css) : css;
}
