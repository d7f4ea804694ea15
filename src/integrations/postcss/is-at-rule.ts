import type { AtRule, Node, Root } from 'postcss';

export function isAtRule(node: Node | undefined, name: RegExp): node is AtRule {
  return node?.type === 'atrule' && name.test((node as AtRule).name);
}

/** Whether a file that we cannot see may define layers or media names. One from another site is most likely a font. */
export function hasLocalImport(root: Root): boolean {
  return root.some((node) => isAtRule(node, /^import$/i) && !node.params.includes('//'));
}
