import { resolveGrid } from '../../src/core/config/resolve-grid.js';
import { createChecker } from '../../src/templates/check/create-checker.js';
import { applyEdits } from '../../src/templates/check/edits.js';

/** What `check` finds in a template under some config, and what `check --fix` makes of it. */
export function useChecker(config = {}) {
  const check = createChecker(resolveGrid(config));
  const find = (text, fileName = 'a.html') => check(text, fileName);
  return {
    find,
    names: (text, fileName) => find(text, fileName).map(({ className }) => className),
    fix: (text, fileName) =>
      applyEdits(
        text,
        find(text, fileName).flatMap(({ edit }) => edit ?? []),
      ),
  };
}

export const tag = (classes) => `<p class="${classes}">`;
