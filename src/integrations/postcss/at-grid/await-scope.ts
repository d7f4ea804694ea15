// Astro scopes every part of a selector, which would keep a row's rules from the elements of other components, and
// does not look inside `:where()`. It hands each style block to PostCSS twice under one name, before it is scoped
// and after, so an `@grid` that builds selectors can wait.
// Under Lightning CSS, the Vite plugin makes those two passes.
import type { AtRule, Result } from 'postcss';
import { keepsSelector } from './owner-selectors.js';
import { weights } from './selector-syntax.js';
import type { Use } from './use.js';

const mark = '!scoped';

/** The runs of PostCSS that have marked something, and so come before the scoping. */
const earlyRuns = new WeakSet<Result>();

/** Whether an `@grid` in an Astro component has to wait. Marks it if so, and takes the mark off once it is back. */
export function awaitsScope(atRule: AtRule, run: Result, read: () => Use): boolean {
  if (atRule.params.endsWith(mark)) {
    if (!earlyRuns.has(run)) atRule.params = atRule.params.slice(0, -mark.length).trim();
    return earlyRuns.has(run);
  }
  const { rules, owners } = read();
  if (rules.every(keepsSelector) && owners.every(({ specificity }) => specificity >= weights.class))
    return false;
  atRule.params += ` ${mark}`;
  earlyRuns.add(run);
  return true;
}
