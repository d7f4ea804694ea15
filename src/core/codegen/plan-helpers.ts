import type { ResolvedGrid } from '../config/resolve-grid.js';
import { customProperty, type Grid, hasResponsiveColumns } from '../grid/grid.js';
import type { Call } from './call.js';
import type { Helper, Input, Option } from './helper.js';
import { helpers } from './helpers/index.js';
import { type RuntimeData, runtimeDataOf } from './runtime-data.js';

/** All that a grid offers to scripts. It is printed as a source file, or called by the vanilla-extract entry. */
export interface HelperPlan extends RuntimeData {
  readonly constants: ReturnType<typeof planConstants>;
  /** A helper whose family is switched off is left out. */
  readonly helpers: readonly PlannedHelper[];
  /** The same helpers' calls, by name. */
  readonly calls: Readonly<Record<string, Call>>;
}

export interface PlannedHelper {
  readonly name: string;
  readonly helper: Helper;
  /** Those of its options that this grid has. */
  readonly options: readonly [key: string, option: Input | Option][];
  readonly call: Call;
}

export function planHelpers(resolved: ResolvedGrid, scope = ''): HelperPlan {
  const data = runtimeDataOf(resolved, scope);
  const planned = Object.entries(helpers)
    .filter(([, { stem }]) => stem === undefined || data.series.has(stem))
    .map(([name, helper]) => planHelper(name, helper, data));
  return {
    ...data,
    constants: planConstants(resolved.grid),
    helpers: planned,
    calls: Object.fromEntries(planned.map(({ name, call }) => [name, call])),
  };
}

function planHelper(name: string, helper: Helper, data: RuntimeData): PlannedHelper {
  const options = Object.entries(helper.options?.keys ?? {}).filter(([, option]) =>
    'stem' in option ? data.series.has(option.stem) : option.isIn(data),
  );
  const parts = options
    .map(([key, option]) => [key, 'stem' in option ? data.seriesOf(option.stem) : option.part?.(data)])
    .filter(([, part]) => part);
  return { name, helper, options, call: helper.call(data, Object.fromEntries(parts) as never) };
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
