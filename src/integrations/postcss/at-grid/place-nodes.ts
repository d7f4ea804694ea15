import type { AtRule, ChildNode, Container, Node, Rule } from 'postcss';

export function isInsideRule({ parent }: Node): boolean {
  return parent !== undefined && (parent.type === 'rule' || isInsideRule(parent as Node));
}

/** Puts `nodes` after `owner`, and moves what followed `atRule` into a copy of `owner` after them. */
export function splitAround(atRule: AtRule, owner: Rule, nodes: Node[]): void {
  const following = owner.nodes.slice(owner.index(atRule) + 1);
  atRule.remove();
  owner.after(following.length ? [...nodes, owner.clone({ nodes: [] }).append(following)] : nodes);
  if (!owner.nodes.length) owner.remove();
}

/**
 * Puts `nodes` in a layer at the top level, under the rules and queries that `place` is under. Inside the
 * user's own layer, that name would mean another.
 */
export function putInLayer(layer: AtRule, place: Node, nodes: ChildNode[]): void {
  const parent = place.parent as Container | undefined;
  if (!parent?.parent || parent.type === 'root') {
    place.before(layer.append(nodes));
    return;
  }
  const isLayer = parent.type === 'atrule' && (parent as AtRule).name.toLowerCase() === 'layer';
  putInLayer(layer, parent, isLayer ? nodes : [(parent as AtRule | Rule).clone({ nodes: [] }).append(nodes)]);
}
