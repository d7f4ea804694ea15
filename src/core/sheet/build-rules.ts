import { container } from '../families/container.js';
import type { Style } from '../families/family.js';
import type { GridClass } from '../families/list-classes.js';
import { mergeStyles, setWhereChanged } from '../families/properties.js';
import type { Grid } from '../grid/grid.js';

/** One class's declarations under one condition. Every back end starts from a list of these. */
export interface Rule extends Style {
  /** `'col-md-6'`. The rules of `vars` have none. */
  readonly className: string | undefined;
  readonly important: boolean;
}

/** The rules of the whole sheet, in cascade order. */
export function buildRules(grid: Grid, classes: readonly GridClass[]): Rule[] {
  const containers: Rule[] = [];
  const rest = varRules(grid);
  for (const { name, family, set, step, value } of classes) {
    const important = family.important === 'always' || (family.important === 'configured' && grid.important);
    for (const style of [set.styles(value, grid, step)].flat()) {
      (family === container ? containers : rest).push({
        className: name,
        condition: step.condition,
        important,
        ...style,
      });
    }
  }
  // Containers stand ahead with queries of their own, so that a row's rules beat their limits.
  return [...byCondition(alikeTogether(containers)), ...byCondition(rest)];
}

function varRules(grid: Grid): Rule[] {
  const styles = grid.vars.flatMap(({ property, values }) => setWhereChanged(grid, property, values));
  return mergeStyles(styles).map((style) => ({ ...style, className: undefined, important: false }));
}

function byCondition(rules: Rule[]): Rule[] {
  return rules.sort((left, right) => (left.condition?.rank ?? 0) - (right.condition?.rank ?? 0));
}

/** Puts the limits after the shared box, so that each is printed once for all of its classes. */
function alikeTogether(rules: Rule[]): Rule[] {
  const isLimit = ({ declarations }: Rule): number => Number('max-width' in declarations);
  return rules.sort((left, right) => isLimit(left) - isLimit(right));
}
