import type { AtRule, Node, Rule } from 'postcss';
import { blocksAround, isAtRule, isRule } from '../read-nodes.js';

/** Puts `nodes` after `owner`, and moves what followed `atRule` into a copy of `owner` after them. */
export function splitAround(atRule: AtRule, owner: Rule, nodes: Node[]): void {
  const following = owner.nodes.slice(owner.index(atRule) + 1);
  atRule.remove();
  owner.after(following.length ? [...nodes, owner.clone({ nodes: [] }).append(following)] : nodes);
  if (!owner.nodes.length) owner.remove();
}

/** Turns `.a { @media print { … } }` around an `@grid` into `@media print { .a { … } }`, which needs no `&`. */
export function hoistQueries(atRule: AtRule): void {
  const blocks = blocksAround(atRule);
  const owner = blocks.find(isRule);
  const queries = blocks.slice(0, blocks.findIndex(isRule));
  const outermost = queries.at(-1) as AtRule | undefined;
  const isQuery = (block: Node): boolean => isAtRule(block, /^(?:media|supports|container|layer)$/i);
  if (!owner || !outermost || !queries.every(isQuery)) return;
  const inner = owner.clone({ nodes: [] }).append([...(outermost.nodes ?? [])]);
  splitAround(outermost, owner, [outermost.clone({ nodes: [] }).append(inner)]);
  hoistQueries(atRule);
}
