import type { ResolvedGrid } from '../core/config/resolve-grid.js';
import type { GridClass } from '../core/families/list-classes.js';
import type { Grid } from '../core/grid/grid.js';
import { excludeGlobs } from '../node/check/exclude-globs.js';
import { createProblemFinder } from '../templates/check/create-checker.js';
import type { Problem } from '../templates/check/problem.js';
import { createAtGridChecker } from './reading/check-at-grid.js';

/** A grid, with all that the answers need of it. */
export interface OpenGrid {
  readonly grid: Grid;
  /** By name, in the order of the sheet. */
  readonly classes: ReadonlyMap<string, GridClass>;
  readonly checkClasses: (text: string, fileName: string) => Problem[];
  readonly checkAtGrid: (text: string, fileName: string) => Problem[];
  /** Whether `check.ignore` leaves a file out. */
  readonly ignores: (path: string) => boolean;
}

/** `folder` is that of the config. */
export function openGrid(resolved: ResolvedGrid, folder: string): OpenGrid {
  const isExcluded = excludeGlobs(resolved.grid.check.ignore, folder);
  return {
    grid: resolved.grid,
    classes: new Map(resolved.classes.map((each) => [each.name, each])),
    checkClasses: createProblemFinder(resolved),
    checkAtGrid: createAtGridChecker(resolved),
    ignores: (path) => isExcluded(path, false),
  };
}
