// Astro scopes every part of a selector, which would keep a row's rules from the elements of other components.
// It hands each style block to PostCSS twice under one name, before it is scoped and after, so a row can wait.
// Under Lightning CSS, the Vite plugin makes those two passes.
import type { AtRule, Result } from 'postcss';

const mark = '!scoped';

/** The runs of PostCSS that have marked something, and so come before the scoping. */
const earlyRuns = new WeakSet<Result>();

/** Whether an `@grid` in an Astro component has to wait. Marks it if so, and takes the mark off once it is back. */
export function awaitsScope(atRule: AtRule, run: Result, hasRulesForChildren: () => boolean): boolean {
  if (atRule.params.endsWith(mark)) {
    if (!earlyRuns.has(run)) atRule.params = atRule.params.slice(0, -mark.length).trim();
    return earlyRuns.has(run);
  }
  if (!hasRulesForChildren()) return false;
  atRule.params += ` ${mark}`;
  earlyRuns.add(run);
  return true;
}
