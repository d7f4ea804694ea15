import { customProperty, type Grid, hasResponsiveColumns, type OwnProperty } from '../grid/grid.js';
import type { Declarations, Family, Style } from './family.js';
import { columnCounts, defaultGutters, hiddenByAttribute, mergeStyles, read } from './properties.js';
import { resetStyles } from './reset.js';

// A cell's classes only set two properties, so that start and span carry upward each on its own.
// The grid's rule for its children makes a place of them, and `cell-tracks`: how many the cell really has.
// An element cannot read its parent's value of a property that it sets itself. So a grid's child copies that count
// to `subgrid-tracks` for its own children, and deeper subgrids leave the browser to cut theirs short.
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
      styles: (span, grid) => set(grid, 'cell-span', span === 'full' ? 'initial' : `${span}`),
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
    gap: gap(grid, tracks),
  };
  return [
    ...mergeStyles([...defaultGutters(grid), ...columnCounts(grid), { declarations }]),
    hiddenByAttribute,
    ...resetStyles(grid),
    cells(grid, tracks, { [customProperty(grid, 'subgrid-tracks')]: read(grid, 'cell-tracks') }),
  ];
}

/** The gutters, which may take the whole width of so many tracks, and no more. */
function gap(grid: Grid, tracks: string): string {
  return `${read(grid, 'gutter-y')} min(${read(grid, 'gutter-x')}, 100% / max(1, ${tracks} - 1))`;
}

function columnSubgrid(grid: Grid): Style[] {
  return [...subgrid(grid, 'columns'), cells(grid, read(grid, 'subgrid-tracks'))];
}

function rowSubgrid(grid: Grid): Style[] {
  // Its one column is weightless, so that `subgrid` replaces it wherever either rule stands.
  const column = { weightless: true, declarations: { 'grid-template-columns': 'minmax(0, 1fr)' } } as const;
  return [...subgrid(grid, 'rows'), column];
}

/** It says its parent's gaps again: left to itself it has none between its own rows, and in WebKit none at all. */
function subgrid(grid: Grid, axis: 'columns' | 'rows'): Style[] {
  const declarations = {
    display: 'grid',
    [`grid-template-${axis}`]: 'subgrid',
    gap: gap(grid, read(grid, 'cell-tracks')),
  };
  return [{ declarations }, hiddenByAttribute, ...resetStyles(grid)];
}

/**
 * Places each child on so many tracks, cutting it short at the last. Otherwise a grid would add tracks and move
 * every other cell, and in WebKit a child that overruns a subgrid upsets its rows.
 */
function cells(grid: Grid, tracks: string, extra: Declarations = {}): Style {
  const named = (property: OwnProperty): string => customProperty(grid, property);
  const [span, start, line, place] = [
    named('cell-span'),
    named('cell-start'),
    named('cell-line'),
    named('cell-place'),
  ];
  const cutShort = (wanted: string): string => `clamp(1, ${tracks} + 1 - var(${start}, 1), ${wanted})`;
  return {
    ofChildren: true,
    weightless: true,
    declarations: {
      [span]: 'initial',
      [start]: 'initial',
      // A property that reads an unset one is unset itself, so `line` needs a start and `place` a span.
      [line]: `min(var(${start}), ${tracks})`,
      [place]: `var(${line}, auto) / span ${cutShort(`var(${span})`)}`,
      [named('cell-tracks')]: cutShort(`var(${span}, ${tracks})`),
      ...extra,
      'box-sizing': 'border-box',
      width: '100%',
      'grid-column': `var(${place}, var(${line}, 1) / -1)`,
    },
  };
}
