import type { AtRule, ChildNode, Helpers, Rule as StyleRule } from 'postcss';
import { groupRules } from '../../../core/sheet/group-rules.js';
import type { Rule } from '../../../core/sheet/rule.js';
import { NodeFactory } from '../create-nodes.js';
import type { GridWithRules } from '../grid-source.js';
import { awaitsScope } from './await-scope.js';
import { findExposedSpan, outweighRows } from './outweigh-rows.js';
import { selectorsFor } from './owner-selectors.js';
import { isInsideRule, layerAroundSheet, putInLayer, splitAround } from './place-nodes.js';
import { readClasses } from './read-classes.js';
import { yieldToChildren } from './yield-to-children.js';

/** The `@grid`s of one rule. */
type AtRules = readonly [AtRule, ...AtRule[]];

/** Replaces the `@grid`s of a stylesheet with the rules of their classes. */
export function expandGrids(lists: readonly AtRules[], compiled: GridWithRules, helpers: Helpers): void {
  const file = helpers.result.opts.from ?? '';
  const isReady = (atRules: AtRules): boolean =>
    !/\.astro(?:$|\?)/.test(file) ||
    !awaitsScope(atRules[0], helpers.result, () =>
      rulesOf(atRules, compiled).some(({ ofChildren }) => ofChildren),
    );
  const uses = lists.filter(isReady).map((atRules) => ({ atRules, rules: rulesOf(atRules, compiled) }));

  const { grid } = compiled;
  const layer = grid.layer ?? (uses[0] && layerAroundSheet(uses[0].atRules[0].root()));
  const isSvelte = /\.svelte(?:\.vite-preprocess\.\w+)?$/.test(file);
  // A scope adds weight of its own, and a rule outside the sheet's layer needs none.
  const needsWeight = !isSvelte && !/[?&]scoped\b/.test(file) && !layer;
  const exposed = needsWeight ? findExposedSpan(uses) : undefined;
  const bookmark = exposed && helpers.comment({ text: 'the first span' });
  if (bookmark) exposed.before(bookmark);
  for (const { atRules, rules } of uses) expand(atRules, rules, { layer, isSvelte }, helpers);
  if (bookmark) outweighRows(bookmark, grid);
}

/** In the sheet's order. */
function rulesOf(atRules: AtRules, compiled: GridWithRules): Rule[] {
  const names = new Set(atRules.flatMap((atRule) => readClasses(atRule, compiled)));
  const classes = new Map(
    compiled.classes.filter(({ name }) => names.has(name)).map((each) => [each.name, each]),
  );
  return compiled.rules.flatMap((rule) => {
    const source = classes.get(rule.className ?? '');
    return source ? yieldToChildren(rule, source, compiled.grid) : [];
  });
}

/** The rules take the place of the first `@grid`, as a mixin would: what is written after it still wins, at every width. */
function expand(
  [first, ...others]: AtRules,
  rules: readonly Rule[],
  { layer, isSvelte }: { layer: string | undefined; isSvelte: boolean },
  helpers: Helpers,
): void {
  for (const other of others) other.remove();
  // Inside a nested at-rule there is no selector to repeat, and `&` stands for it.
  const parent = first.parent?.type === 'rule' ? (first.parent as StyleRule) : undefined;
  const owner = { selectors: parent?.selectors ?? ['&'], isNested: isInsideRule(parent ?? first), isSvelte };
  const create = new NodeFactory(helpers, first);
  const nodesOf = (some: readonly Rule[]): ChildNode[] =>
    create.blocks(groupRules(some, (rule) => selectorsFor(rule, owner)));

  // Outside the sheet's layer, even a weightless rule would beat the classes inside it.
  const layered = layer ? rules.filter(({ weightless }) => weightless) : [];
  if (layer && layered.length)
    putInLayer(create.atRule('layer', layer, []), parent ?? first, nodesOf(layered));
  const rest = rules.filter((rule) => !layered.includes(rule));

  // The leading rules for this very selector become plain declarations.
  const isPlain = (rule: Rule | undefined): boolean =>
    !!rule && !rule.condition && `${selectorsFor(rule, owner)}` === `${owner.selectors}`;
  while (isPlain(rest[0])) first.before(create.declarations(rest.shift() as Rule));
  if (parent && rest.length) splitAround(first, parent, nodesOf(rest));
  else first.replaceWith(nodesOf(rest));
}
