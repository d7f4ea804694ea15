import type { Value } from '../../runtime/data.js';
import { viewportRange } from '../grid/conditions.js';
import { type Grid, namesOf } from '../grid/grid.js';
import type { Family, Style } from './family.js';
import { defaultGutters, mergeStyles, read } from './properties.js';

export const container = {
  sets: [
    {
      stem: 'container',
      at: [],
      values: ['', 'fluid', '<breakpoint above the base>'],
      styles: (size, grid) => [...box(grid), ...(size === 'fluid' ? [] : limits(size, grid))],
    },
  ],
} as const satisfies Family;

function box(grid: Grid): Style[] {
  const declarations = {
    'box-sizing': 'border-box',
    width: '100%',
    'margin-inline': 'auto',
    'padding-inline': `calc(${read(grid, 'gutter-x')} / 2)`,
  };
  return mergeStyles([...defaultGutters(grid), { declarations }]);
}

function limits(size: Value, grid: Grid): Style[] {
  const first = size === '' ? 0 : namesOf(grid.breakpoints).indexOf(`${size}`);
  let applied = 'none';
  return grid.breakpoints.flatMap(({ containerMaxWidth }, index) => {
    const limit = containerMaxWidth?.css ?? 'none';
    if (index < first || limit === applied) return [];
    applied = limit;
    return {
      condition: viewportRange(grid, index),
      declarations: { 'max-width': limit },
      // As in Bootstrap, a container that is a row's child is a column, and has no limit of its own.
      yieldsTo: `.${grid.prefix}row > *`,
    };
  });
}
