import { container } from '../families/container.js';
import { isImportant } from '../families/family.js';
import type { GridClass } from '../families/list-classes.js';
import { mergeStyles, setWhereChanged } from '../families/properties.js';
import type { Grid } from '../grid/grid.js';
import type { Rule } from './rule.js';
import { pathsToChildren } from './selectors.js';

const toItself = [''];

/** The rules of the whole sheet, in cascade order. */
export function buildRules(grid: Grid, classes: readonly GridClass[]): Rule[] {
  const containers: Rule[] = [];
  const rest = varRules(grid);
  const toChildren = pathsToChildren(grid.wrappers);
  for (const { name, family, set, step, value } of classes) {
    const important = isImportant(family, grid);
    for (const style of [set.styles(value, grid, step)].flat()) {
      (family === container ? containers : rest).push({
        className: name,
        condition: step.condition,
        paths: style.ofChildren ? toChildren : toItself,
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
  return mergeStyles(styles).map((style) => ({
    ...style,
    className: undefined,
    paths: toItself,
    important: false,
  }));
}

function byCondition(rules: Rule[]): Rule[] {
  return rules.sort((left, right) => (left.condition?.rank ?? 0) - (right.condition?.rank ?? 0));
}

/** Puts the limits after the shared box, so that each is printed once for all of its classes. */
function alikeTogether(rules: Rule[]): Rule[] {
  const isLimit = ({ declarations }: Rule): number => Number('max-width' in declarations);
  return rules.sort((left, right) => isLimit(left) - isLimit(right));
}
