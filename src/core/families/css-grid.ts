import { customProperty, type Grid, hasResponsiveColumns } from '../grid/grid.js';
import type { Declarations, Family, Style } from './family.js';
import { columnCounts, defaultGutters, hiddenByAttribute, mergeStyles, read } from './properties.js';
import { resetStyles } from './reset.js';

// A cell's classes only set two properties, so that start and span carry upward each on its own.
// The grid's rule for its children makes a place of them.
export const cssGrid = {
  feature: 'cssGrid',
  optIn: true,
  sets: [
    { stem: 'grid', at: [], values: [''], claims: [], styles: (_, grid) => gridStyles(grid) },
    {
      stem: 'subgrid',
      at: [],
      values: ['rows', ''],
      claims: [],
      styles: (axis, grid) => (axis === 'rows' ? rowSubgrid(grid) : columnSubgrid(grid)),
    },
    {
      stem: 'cell',
      at: ['viewport'],
      values: ['<1..columns>', 'full'],
      styles: (span, grid) => set(grid, 'cell-span', span === 'full' ? trackCount(grid) : `${span}`),
    },
    {
      stem: 'cell-start',
      at: ['viewport'],
      values: ['<1..columns>', 'auto'],
      styles: (track, grid) => set(grid, 'cell-start', track === 'auto' ? 'initial' : `${track}`),
    },
    {
      stem: 'cell-rows',
      at: ['viewport'],
      values: ['<1..6>'],
      styles: (rows) => ({ declarations: { 'grid-row-end': `span ${rows}` } }),
    },
  ],
} as const satisfies Family;

function set(grid: Grid, property: 'cell-span' | 'cell-start', value: string): Style {
  return { declarations: { [customProperty(grid, property)]: value } };
}

function trackCount(grid: Grid): string {
  return hasResponsiveColumns(grid) ? read(grid, 'columns') : `${grid.breakpoints[0].columns}`;
}

function gridStyles(grid: Grid): Style[] {
  const tracks = trackCount(grid);
  const declarations = {
    display: 'grid',
    'grid-template-columns': `repeat(${tracks}, minmax(0, 1fr))`,
    // The gaps may take the whole width, and no more.
    gap: `${read(grid, 'gutter-y')} min(${read(grid, 'gutter-x')}, 100% / max(1, ${tracks} - 1))`,
  };
  return [
    ...mergeStyles([...defaultGutters(grid), ...columnCounts(grid), { declarations }]),
    hiddenByAttribute,
    ...resetStyles(grid),
    cells(grid),
  ];
}

function columnSubgrid(grid: Grid): Style[] {
  return [...subgrid(grid, { 'grid-template-columns': 'subgrid' }), cells(grid)];
}

function rowSubgrid(grid: Grid): Style[] {
  // Its one column is weightless, so that `subgrid` replaces it wherever either rule stands.
  const column = { weightless: true, declarations: { 'grid-template-columns': 'minmax(0, 1fr)' } } as const;
  return [...subgrid(grid, { 'grid-template-rows': 'subgrid' }), column];
}

/** A subgrid has its parent's gaps between the tracks that it shares, and none between rows of its own unless told. */
function subgrid(grid: Grid, tracks: Declarations): Style[] {
  const declarations = { display: 'grid', ...tracks, 'row-gap': read(grid, 'gutter-y') };
  return [{ declarations }, hiddenByAttribute, ...resetStyles(grid)];
}

/** Places each child, cutting it short at the last track: a grid would add tracks, and move every other cell. */
function cells(grid: Grid): Style {
  const tracks = trackCount(grid);
  const start = customProperty(grid, 'cell-start');
  return {
    ofChildren: true,
    weightless: true,
    declarations: {
      [customProperty(grid, 'cell-span')]: tracks,
      [start]: 'initial',
      'box-sizing': 'border-box',
      width: '100%',
      // With no start this is invalid, which leaves `auto`.
      'grid-column-start': `min(var(${start}), ${tracks})`,
      'grid-column-end': `span clamp(1, ${tracks} + 1 - var(${start}, 1), ${read(grid, 'cell-span')})`,
    },
  };
}
