import type { AtRule, Node } from 'postcss';

export function isAtRule(node: Node | undefined, name: RegExp): node is AtRule {
  return node?.type === 'atrule' && name.test((node as AtRule).name);
}
