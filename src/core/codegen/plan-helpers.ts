import type { Bands, Series, Viewport } from '../../runtime/data.js';
import * as runtime from '../../runtime/index.js';
import type { ResolvedGrid } from '../config/resolve-grid.js';
import { customProperty, type Grid, hasResponsiveColumns, viewportOf } from '../grid/grid.js';
import { bandsOf, framesOf, seriesByStem } from './runtime-data.js';

type Runtime = typeof runtime;

/** How to make one helper: an export of `gridwright/runtime`, and the data to call it with. */
export type Call = {
  [Factory in keyof Runtime]: { factory: Factory; args: Parameters<Runtime[Factory]> };
}[keyof Runtime];

/** All that a grid offers to scripts. It is printed as a source file, or called by the vanilla-extract entry. */
export interface HelperPlan {
  readonly viewport: Viewport;
  /** By stem, without the prefix. */
  readonly series: ReadonlyMap<string, Series>;
  readonly bands: Bands | undefined;
  readonly constants: ReturnType<typeof planConstants>;
  /** By the helper's name. A helper whose family is switched off is left out. */
  readonly calls: Readonly<Record<string, Call>>;
}

/** The stem of the classes behind each option. */
export const rowOptionStems = {
  cols: 'row-cols',
  gutter: 'g',
  gutterX: 'gx',
  gutterY: 'gy',
  justify: 'justify-content',
  align: 'align-items',
} as const;

export const colOptionStems = { offset: 'offset', order: 'order', align: 'align-self' } as const;

export function planHelpers({ grid, classes }: ResolvedGrid, scope = ''): HelperPlan {
  const viewport = viewportOf(grid);
  const series = seriesByStem(grid, classes);
  const bands = series.has('hidden') ? bandsOf(grid) : undefined;
  const always = (stem: 'container' | 'row' | 'col'): Series => series.get(stem) as Series;
  const partsOf = (stems: Record<string, string>): Record<string, Series | undefined> =>
    Object.fromEntries(Object.entries(stems).map(([key, stem]) => [key, series.get(stem)]));
  const rowParts = partsOf(rowOptionStems);
  const { offset, order, ...laterParts } = partsOf(colOptionStems);
  const colParts = { offset, order, hidden: bands, ...laterParts };
  const limits = grid.breakpoints.map(({ containerMaxWidth }) => containerMaxWidth?.formula ?? null);
  const all = [...series.values()];

  const calls = defined<Record<string, Call | undefined>>({
    container: { factory: 'createContainer', args: [always('container')] },
    row: { factory: 'createRow', args: [always('row'), defined(rowParts)] },
    col: { factory: 'createCol', args: [always('col'), defined(colParts)] },
    offset: offset && { factory: 'createSeriesHelper', args: [offset] },
    order: order && { factory: 'createSeriesHelper', args: [order] },
    hidden: bands && { factory: 'createHidden', args: [bands] },
    visible: bands && { factory: 'createVisible', args: [bands] },
    classes: { factory: 'createClasses', args: scope ? [all, scope] : [all] },
    media: { factory: 'createMedia', args: [viewport] },
    imageSizes: { factory: 'createImageSizes', args: [viewport, framesOf(grid)] },
    valueBasedOnSize: { factory: 'createValueBasedOnSize', args: [viewport] },
    breakpoint: { factory: 'createBreakpointStore', args: [viewport] },
    breakpointIn: { factory: 'createBreakpointIn', args: [viewport] },
    prefixBasedOnWidth: { factory: 'createPrefixBasedOnWidth', args: [viewport] },
    maxWidthNonFluid: { factory: 'createMaxWidthNonFluid', args: [viewport, limits] },
  });
  return { viewport, series, bands, constants: planConstants(grid), calls };
}

/** Calls the runtime factory that a plan names. */
export function instantiate({ factory, args }: Call): unknown {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: this runs at build time, never in a bundle.
  return (runtime[factory] as (...data: unknown[]) => unknown)(...args);
}

function planConstants(grid: Grid): {
  breakpoints: Record<string, number | string>;
  columns: number | Record<string, number>;
  vars: Record<string, string>;
} {
  const { breakpoints, vars } = grid;
  return {
    breakpoints: Object.fromEntries(
      breakpoints.map(({ name, width }) => [name, width.endsWith('px') ? parseFloat(width) : width]),
    ),
    columns: hasResponsiveColumns(grid)
      ? Object.fromEntries(breakpoints.map(({ name, columns }) => [name, columns]))
      : breakpoints[0].columns,
    vars: Object.fromEntries(
      vars.map(({ name, property }) => [name, `var(${customProperty(grid, property)})`]),
    ),
  };
}

/** The object without its `undefined` entries. */
function defined<Shape extends object>(object: Shape): { [Key in keyof Shape]: NonNullable<Shape[Key]> } {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as never;
}
