import { seriesByStem } from '../../core/codegen/runtime-data.js';
import { type ResolvedGrid, withPrefix } from '../../core/config/resolve-grid.js';
import { families } from '../../core/families/index.js';
import { listClasses } from '../../core/families/list-classes.js';
import { namesOf, viewportOf } from '../../core/grid/grid.js';
import { className } from '../../runtime/class-name.js';
import type { Series, Value } from '../../runtime/data.js';

/** A grid's class names as the checker needs them: without the prefix, and taken apart. */
export interface Vocabulary {
  readonly prefix: string;
  readonly names: ReadonlySet<string>;
  /** The viewport's breakpoints, narrowest first. */
  readonly breakpoints: readonly [string, ...string[]];
  readonly rowBreakpoints: readonly string[];
  /** Longest stem first, so that `row-cols` is tried before `row`. */
  readonly series: readonly Series[];
  /** The classes that the config has switched off, each with its key in `features`. */
  readonly switchedOff: ReadonlyMap<string, string | undefined>;
}

export function createVocabulary(resolved: ResolvedGrid): Vocabulary {
  const { grid, classes } = withPrefix(resolved, '');
  // Families that start off are not here: `d-flex` may well come from another sheet.
  const off = families.flatMap(({ feature, optIn }) =>
    feature && !optIn && !grid.features.has(feature) ? feature : [],
  );
  const lost = listClasses({ ...grid, features: new Set(off) }).filter(({ family }) => family.feature);
  return {
    prefix: resolved.grid.prefix,
    names: new Set(classes.map(({ name }) => name)),
    breakpoints: viewportOf(grid).names,
    rowBreakpoints: namesOf(grid.rowBreakpoints),
    series: [...seriesByStem(grid, classes).values()].sort(
      (left, right) => right.stem.length - left.stem.length,
    ),
    switchedOff: new Map(lost.map(({ name, family }) => [name, family.feature])),
  };
}

/** A class at a breakpoint, where the base, and Bootstrap 3's `xs` for it, are left out. */
export function spell({ breakpoints }: Vocabulary, stem: string, breakpoint: string, value: Value): string {
  const isBase = breakpoint === breakpoints[0] || (breakpoint === 'xs' && !breakpoints.includes('xs'));
  return className(stem, isBase ? '' : breakpoint, value);
}

/** A fix as the user writes it, if the grid has each of its classes. */
export function fixOf({ names, prefix }: Vocabulary, ...classes: string[]): string | undefined {
  const exists = classes.length > 0 && classes.every((name) => names.has(name));
  return exists ? classes.map((name) => prefix + name).join(' ') : undefined;
}
