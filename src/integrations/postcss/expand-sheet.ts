import type { AtRule, Helpers } from 'postcss';
import { groupRules } from '../../core/sheet/group-rules.js';
import { NodeFactory } from './create-nodes.js';
import type { GridWithRules } from './grid-source.js';

/** Replaces `@gridwright;` with the whole sheet. */
export function expandSheet(atRule: AtRule, { grid, rules }: GridWithRules, helpers: Helpers): void {
  if (atRule.params || atRule.nodes) {
    throw atRule.error('@gridwright takes nothing after it. Is its semicolon missing?');
  }
  const create = new NodeFactory(helpers, atRule);
  const nodes = create.blocks(groupRules(rules));
  atRule.replaceWith(grid.layer ? create.atRule('layer', grid.layer, nodes) : nodes);
}
