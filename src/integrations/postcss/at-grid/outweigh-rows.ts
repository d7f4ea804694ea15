// The sheet's `.row > * { width: 100% }` is as specific as a span from `@grid`, and would win if it were loaded later.
import type { AtRule, Comment, Declaration, Node, Rule } from 'postcss';
import type { Grid } from '../../../core/grid/grid.js';
import type { Rule as GridRule } from '../../../core/sheet/rule.js';
import { isInsideRule } from './place-nodes.js';
import { childrenOfRowClass, weightOf } from './yield-to-children.js';

/** A selector that ends in what is no child of a row: `::before`, `:host`, or a part for a scoping tool. */
const noChild = /::|:(?:before|after)$|:host(?:\([^ ]*\))?$|:(?:global|local|deep|slotted)\b/;

/**
 * The first `@grid` with a span that a row's rule could beat. After `@gridwright` the order is known to be right,
 * and only an `@grid row-cols-*` could.
 */
export function findExposedSpan(
  uses: readonly { atRules: readonly AtRule[]; rules: readonly GridRule[] }[],
): AtRule | undefined {
  const setsWidth = ({ declarations, ofChildren }: GridRule): boolean =>
    !ofChildren && 'width' in declarations;
  const first = uses.find(({ rules }) => rules.some(setsWidth))?.atRules[0];
  if (!first || uses.some(({ atRules }) => `${atRules}`.includes('row-cols'))) return first;
  let isAfterSheet = false;
  first.root().walkAtRules((atRule) => {
    isAfterSheet ||= atRule.name.toLowerCase() === 'gridwright';
    return atRule === first ? false : undefined;
  });
  return isAfterSheet ? undefined : first;
}

/**
 * Says each width after `bookmark` again with a little more weight, for the children of a `row`, and removes the
 * bookmark. The user's own widths are among them, so that each still beats those before it.
 */
export function outweighRows(bookmark: Comment, grid: Grid): void {
  const inRow = `:where(${childrenOfRowClass(grid).join(', ')})${weightOf(2)}`;

  const widths: Declaration[] = [];
  let isReached = false;
  bookmark.root().walk((node) => {
    // By its text, since a visitor is handed proxies of the nodes.
    isReached ||= node.type === 'comment' && node.text === bookmark.text;
    if (isReached && node.type === 'decl' && /^(?:width|inline-size)$/i.test(node.prop)) widths.push(node);
  });
  const holder = bookmark.parent;
  bookmark.remove();
  if (holder?.type === 'rule' && !holder.first) holder.remove();

  for (const width of widths) {
    const { parent } = width;
    if (width.important || !parent || isInKeyframes(parent)) continue;
    const owner = parent.type === 'rule' ? (parent as Rule) : undefined;
    const selectors = (owner?.selectors ?? (isInsideRule(parent) ? ['&'] : []))
      .filter((selector) => !noChild.test(selector) && !isWeighed(selector))
      .map((selector) => selector + inRow);
    if (!selectors.length) continue;
    // Ahead of the rule, and so of the copies of what is nested in it.
    (owner ?? width).before({
      selector: selectors.join(', '),
      nodes: [width.clone()],
      source: width.source,
    } as Rule);
  }
}

function isInKeyframes({ parent }: Node): boolean {
  return parent !== undefined && 'name' in parent && /keyframes$/i.test(`${parent.name}`);
}

/** Whether it is a row's rule for its children, or a copy from an earlier pass. */
function isWeighed(selector: string): boolean {
  return selector.startsWith(':where(') || selector.includes(weightOf(1));
}
