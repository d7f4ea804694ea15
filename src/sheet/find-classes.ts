import type { GridClass } from '../families/list-classes.js';

/** What may stand right before a name: no part of a word, or an escape from JSON or a URL (`\n`, `%20`). */
const boundary = /(?:^|[^\w-]|\\[nrt]|\\u[\da-f]{4}|\\x[\da-f]{2}|%[\da-f]{2})$/i;

/**
 * Makes a function that finds the grid's class names anywhere in a text, in one pass. It does not
 * parse: a name in a script or in prose counts, since a spare rule is harmless and a missing one is not.
 */
export function createClassFinder(
  classes: readonly GridClass[],
  prefix: string,
): (text: string) => Set<string> {
  const known = new Set(classes.map(({ name }) => name));
  // Looking only for words that start as a class does is many times quicker than splitting the text.
  const starts = new Set(classes.map(({ set, value }) => (value === '' ? set.stem : `${set.stem}-`)));
  const candidates = new RegExp(`${prefix}(?:${[...starts].join('|')})[\\w-]*`, 'g');

  return (text) => {
    const found = new Set<string>();
    candidates.lastIndex = 0;
    for (let match = candidates.exec(text); match; match = candidates.exec(text)) {
      const { 0: name, index } = match;
      if (found.has(name) || !known.has(name)) continue;
      if (boundary.test(text.slice(Math.max(0, index - 6), index))) found.add(name);
    }
    return found;
  };
}
