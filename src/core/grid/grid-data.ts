// A grid as JSON can hold it, for the inspector, which takes it into a page.
import type { Value } from '../../runtime/data.js';
import type { Grid } from './grid.js';

export interface GridData extends Omit<Grid, 'spacers' | 'features'> {
  readonly spacers: readonly (readonly [Value, string])[];
  readonly features: readonly string[];
}

export function gridData(grid: Grid): GridData {
  return { ...grid, spacers: [...grid.spacers], features: [...grid.features] };
}

export function reviveGrid(data: GridData): Grid {
  return { ...data, spacers: new Map(data.spacers), features: new Set(data.features) };
}
