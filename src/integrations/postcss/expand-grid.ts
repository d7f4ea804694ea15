import type { AtRule, Helpers, Node, Rule as StyleRule } from 'postcss';
import { groupRules } from '../../core/sheet/group-rules.js';
import { didYouMean, suggest } from '../../core/text/suggest.js';
import { createDiagnoser } from '../../templates/check/create-diagnoser.js';
import { NodeFactory } from './create-nodes.js';
import type { GridWithRules } from './grid-source.js';

/**
 * Replaces the `@grid`s of one rule with the rules of their classes, in the sheet's order. They take the
 * place of the first, as a mixin would: what is written after it still wins, at every width.
 */
export function expandGrid(atRules: [AtRule, ...AtRule[]], compiled: GridWithRules, helpers: Helpers): void {
  const [first, ...others] = atRules;
  if (!isInsideRule(first)) throw first.error('@grid belongs inside a rule, as in .sidebar { @grid col-4; }');
  const names = new Set(atRules.flatMap((atRule) => readClasses(atRule, compiled)));
  for (const other of others) other.remove();

  // Inside a nested at-rule there is no selector to repeat, and `&` stands for it.
  const owner = first.parent?.type === 'rule' ? (first.parent as StyleRule) : undefined;
  const selectors = owner?.selectors ?? ['&'];
  const blocks = groupRules(
    compiled.rules.filter(({ className }) => className !== undefined && names.has(className)),
    ({ suffix = '' }) => selectors.map((selector) => selector + suffix),
  );

  const create = new NodeFactory(helpers, first);
  // The leading rules for this very selector become plain declarations, and are taken out of `blocks`.
  const plain = blocks[0]?.condition ? [] : (blocks[0]?.groups ?? []);
  while (plain[0] && `${plain[0].selectors}` === `${selectors}`) {
    first.before(create.declarations(plain[0]));
    plain.shift();
  }
  const rest = create.blocks(blocks);
  if (owner && rest.length) splitAround(first, owner, rest);
  else first.replaceWith(rest);
}

function isInsideRule({ parent }: Node): boolean {
  return parent !== undefined && (parent.type === 'rule' || isInsideRule(parent as Node));
}

function readClasses(atRule: AtRule, compiled: GridWithRules): string[] {
  if (!atRule.params || atRule.nodes) {
    throw atRule.error('@grid takes class names, as in @grid col-12 col-md-6;');
  }
  const written = atRule.params.split(/\s+/);
  const unknown = written.find((name) => !compiled.classNames.has(name));
  if (unknown === undefined) return written;

  // By whole words, since `col-md` can also stand inside an earlier `col-md-6`.
  const index = [...atRule.toString().matchAll(/[^\s;]+/g)].find(([word]) => word === unknown)?.index ?? 0;
  const fix = createDiagnoser(compiled)(unknown)?.fix ?? suggest(unknown, compiled.classNames);
  throw atRule.error(`'${unknown}' is not a class of this grid.${didYouMean(fix)}`, {
    index,
    endIndex: index + unknown.length,
  });
}

/** Puts `nodes` after `owner`, and moves what followed `atRule` into a copy of `owner` after them. */
function splitAround(atRule: AtRule, owner: StyleRule, nodes: Node[]): void {
  const following = owner.nodes.slice(owner.index(atRule) + 1);
  atRule.remove();
  owner.after(following.length ? [...nodes, owner.clone({ nodes: [] }).append(following)] : nodes);
  if (!owner.nodes.length) owner.remove();
}
