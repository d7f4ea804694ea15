import type { AtRule, ChildNode, Container, Node, Root, Rule } from 'postcss';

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
  putInLayer(
    layer,
    parent,
    isLayer(parent) ? nodes : [(parent as AtRule | Rule).clone({ nodes: [] }).append(nodes)],
  );
}

/** The layer that a stylesheet puts its own `@gridwright` in: `'layout.grid'`. */
export function layerAroundSheet(root: Root): string | undefined {
  const namesAround = ({ parent }: Node): string[] =>
    parent
      ? [...namesAround(parent as Node), ...(isLayer(parent as Node) ? [(parent as AtRule).params] : [])]
      : [];
  let layer: string | undefined;
  root.walkAtRules(/^gridwright$/i, (sheet) => {
    layer ||= namesAround(sheet).join('.') || undefined;
  });
  return layer;
}

function isLayer(node: Node): boolean {
  return node.type === 'atrule' && (node as AtRule).name.toLowerCase() === 'layer';
}
