import type { Rule } from '../../../core/sheet/rule.js';
import { selectorsUnder } from '../../../core/sheet/selectors.js';

/** The rule that an `@grid` stands in. */
export interface Owner {
  /** `['.cards', '& > ul']` */
  readonly selectors: readonly string[];
  /** Whether it stands inside another rule. */
  readonly isNested: boolean;
  /** Svelte scopes each part of a selector, and drops one that the component's own markup cannot match. */
  readonly isSvelte: boolean;
}

/** `:global(.cards)`, of which Vue would keep nothing that stands outside the brackets. */
const wholeGlobal = /^:global\(((?:[^()]|\([^()]*\))*)\)$/;

/** `:host`, `:host(.wide)` or `::slotted(ul)` at the end. What it must match as well goes inside the brackets. */
const shadowSubject = /(:host|::slotted)(?:\((.*)\))?$/;

/** `::before`, `::part(body)` */
const pseudoElement = /::[\w-]+(?:\(.*\))?$|:(?:before|after)$/;

/** The selectors of one of the grid's rules, with the owner in place of the class. */
export function selectorsFor(rule: Rule, owner: Owner): string[] {
  return owner.selectors.flatMap((selector) => {
    const [, global] = wholeGlobal.exec(selector) ?? [];
    if (global === undefined) return build(rule, selector, owner);
    return build(rule, global, { ...owner, isSvelte: false }).map((built) => `:global(${built})`);
  });
}

function build(rule: Rule, selector: string, { isNested, isSvelte }: Omit<Owner, 'selectors'>): string[] {
  // `:where()` cannot hold a pseudo-element.
  if (rule.weightless && !rule.ofChildren && pseudoElement.test(selector)) {
    const { weightless: _, ...weighted } = rule;
    return build(weighted, selector, { isNested, isSvelte });
  }
  // Written out, the enclosing rule's selector stands inside `:where()` too, and adds no weight.
  const whole = rule.weightless && isNested && !selector.includes('&') ? `& ${selector}` : selector;
  const { filter, ofChildren } = rule;
  if (filter && !ofChildren && shadowSubject.test(whole)) {
    const narrowed = whole.replace(
      shadowSubject,
      (_, name: string, inside = '') => `${name}(${inside}${filter})`,
    );
    return selectorsUnder(narrowed, { ...rule, filter: '' });
  }
  if (!isSvelte) return selectorsUnder(whole, rule);

  const [subject = ''] = selectorsUnder(whole, { ...rule, paths: [''], filter: '' });
  return selectorsUnder(whole, rule).map((built) =>
    built === subject ? built : subject + built.slice(subject.length).replace(/^( > )?(.*)/, '$1:global($2)'),
  );
}
