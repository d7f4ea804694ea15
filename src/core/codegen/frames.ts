import type { Frame } from '../../runtime/data.js';
import type { Breakpoint, Grid, Length } from '../grid/grid.js';

/**
 * The `sizes` attribute allows neither percentages nor custom properties. Where a length is not known
 * without them, the image is taken to be larger: no gutter, and no limit on the container.
 */
export function framesOf(grid: Grid): Frame[] {
  return grid.breakpoints.map((breakpoint) => {
    const { columns, gutter } = breakpoint;
    return {
      columns,
      gutter: gutter.css.includes('%') ? 0 : (forSizes(gutter) ?? 0),
      container: containerWidth(breakpoint),
    };
  });
}

function containerWidth({ width, containerMaxWidth }: Breakpoint): number | string {
  const limit = containerMaxWidth && forSizes(containerMaxWidth);
  if (limit === undefined) return '100vw';
  if (typeof limit === 'string') return `min(100vw, ${limit.replaceAll('%', 'vw')})`;
  return width.endsWith('px') && limit <= parseFloat(width) ? limit : `min(100vw, ${limit}px)`;
}

function forSizes({ css }: Length): number | string | undefined {
  if (/var\(/i.test(css)) return undefined;
  return /^[\d.]+px$/.test(css) ? parseFloat(css) : css;
}
