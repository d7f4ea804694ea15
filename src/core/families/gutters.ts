import { customProperty } from '../grid/grid.js';
import type { ClassSet, Family } from './family.js';

export const gutters = {
  feature: 'gutters',
  interleaved: true,
  sets: [gutterSet('gx', ['x']), gutterSet('g', ['x', 'y']), gutterSet('gy', ['y'])],
} as const satisfies Family;

function gutterSet<Stem extends string>(
  stem: Stem,
  axes: string[],
): ClassSet & { stem: Stem; at: ['viewport']; values: ['<spacer>'] } {
  return {
    stem,
    at: ['viewport'],
    values: ['<spacer>'],
    styles: (spacer, grid) =>
      axes.map((axis) => ({
        declarations: { [customProperty(grid, `gutter-${axis}`)]: `${grid.spacers.get(spacer)}` },
      })),
  };
}
