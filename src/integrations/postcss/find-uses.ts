import type { AtRule, Node, Root } from 'postcss';

/** The at-rules of a stylesheet that may be ours. */
export interface Uses {
  /** Each `@gridwright`. */
  readonly sheets: AtRule[];
  /** The `@grid`s of each rule that has any. */
  readonly grids: [AtRule, ...AtRule[]][];
  /** Each at-rule whose query has a custom media name. */
  readonly queries: AtRule[];
}

/** `ownMediaNames` gains the names that the stylesheet defines itself with `@custom-media`: `'--narrow'`. */
export function findUses(root: Root, ownMediaNames = new Set<string>()): Uses | undefined {
  const sheets: AtRule[] = [];
  const queries: AtRule[] = [];
  const grids = new Map<Node | undefined, [AtRule, ...AtRule[]]>();

  root.walkAtRules((atRule) => {
    const { params, parent } = atRule;
    const name = atRule.name.toLowerCase();
    if (name === 'gridwright') sheets.push(atRule);
    if (name === 'grid') grids.set(parent, [...(grids.get(parent) ?? []), atRule] as [AtRule, ...AtRule[]]);
    if (name === 'custom-media') ownMediaNames.add(/^[\w-]*/.exec(params)?.[0] ?? '');
    if ((name === 'media' || name === 'custom-media') && /\(\s*--/.test(params)) queries.push(atRule);
  });
  if (sheets.length + grids.size + queries.length === 0) return undefined;
  return { sheets, grids: [...grids.values()], queries };
}
