import { rowContainerName } from '../grid/conditions.js';
import { type Grid, hasResponsiveColumns } from '../grid/grid.js';
import type { Declarations, Family, Style } from './family.js';
import { defaultGutters, mergeStyles, read, setWhereChanged } from './properties.js';

export const row = {
  sets: [
    {
      stem: 'row',
      at: [],
      values: ['', '<relative, given row breakpoints>'],
      styles: (value, grid) =>
        value === ''
          ? rowStyles(grid)
          : { declarations: { container: `${rowContainerName(grid)} / inline-size` } },
    },
  ],
} as const satisfies Family;

function rowStyles(grid: Grid): Style[] {
  const counts = hasResponsiveColumns(grid) ? grid.breakpoints.map(({ columns }) => `${columns}`) : [];
  const spacing = gutterSpacing(grid);
  return [
    ...mergeStyles([
      ...defaultGutters(grid),
      ...setWhereChanged(grid, 'columns', counts),
      { declarations: { display: 'flex', 'flex-wrap': 'wrap', ...spacing.row } },
    ]),
    // `until-found` hides by other means, and find-in-page cannot reach what has no box.
    { suffix: '[hidden]:not([hidden=until-found])', declarations: { display: 'none' } },
    {
      suffix: ' > *',
      declarations: {
        'box-sizing': 'border-box',
        'flex-shrink': '0',
        width: '100%',
        'max-width': '100%',
        ...spacing.column,
      },
    },
  ];
}

function gutterSpacing(grid: Grid): { row: Declarations; column: Declarations } {
  const x = read(grid, 'gutter-x');
  const y = read(grid, 'gutter-y');
  if (grid.layout === 'gap') {
    return {
      // Firefox rounds a plain length to the nearest 1/60px, and gaps rounded up make the last column wrap.
      // With a percentage in it, the gap is rounded down, as the columns are.
      row: { gap: `${y} calc(${x} + 0%)` },
      // A minimum keeps content from widening a column. At 0, a fill column would vanish beside a full one.
      column: { 'min-width': '1px' },
    };
  }
  return {
    row: { 'margin-top': `calc(${y} * -1)`, 'margin-inline': `calc(${x} / -2)` },
    column: { 'margin-top': y, 'padding-inline': `calc(${x} / 2)` },
  };
}
