import type { Value } from '../../runtime/data.js';
import { viewportRange } from '../grid/conditions.js';
import { type Grid, namesOf } from '../grid/grid.js';
import { bleedDistance, bleedLimit } from './bleed.js';
import type { Family, Style } from './family.js';
import { defaultGutters, mergeStyles, read, setWhereChanged } from './properties.js';

export const container = {
  sets: [
    {
      stem: 'container',
      at: [],
      values: ['', 'fluid', '<breakpoint above the base>'],
      claims: ['container'],
      styles: (size, grid) => [...box(grid), ...(size === 'fluid' ? [] : limits(size, grid))],
    },
  ],
} as const satisfies Family;

function box(grid: Grid): Style[] {
  const halfGutter = `calc(${read(grid, 'gutter-x')} / 2)`;
  const paddings = grid.breakpoints.map(({ containerPadding }) => containerPadding?.css ?? halfGutter);
  const [first = halfGutter] = paddings;
  // Set directly in a media query, the padding could beat a plain `px-0`.
  const varies = paddings.some((padding) => padding !== first);
  const padding = varies ? read(grid, 'container-padding') : first;
  const declarations = {
    'box-sizing': 'border-box',
    width: '100%',
    'margin-inline': 'auto',
    'padding-inline': padding,
  };
  return mergeStyles([
    ...defaultGutters(grid),
    ...(varies ? setWhereChanged(grid, 'container-padding', paddings) : []),
    ...bleedDistance(grid, paddings),
    { declarations },
  ]);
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
      declarations: { 'max-width': limit, ...bleedLimit(grid, containerMaxWidth?.css) },
      // As in Bootstrap, a container that is a row's child is a column, and has no limit of its own.
      yieldsToChildrenOf: `${grid.prefix}row`,
    };
  });
}
