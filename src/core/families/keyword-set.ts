import type { ClassSet } from './family.js';

/** A class set at each viewport breakpoint that sets one property, to the CSS given for each word. */
export function keywordSet<Stem extends string, Word extends string>(
  stem: Stem,
  property: string,
  keywords: Record<Word, string>,
): { stem: Stem; at: ['viewport']; values: Word[]; styles: ClassSet['styles'] } {
  return {
    stem,
    at: ['viewport'],
    values: Object.keys(keywords) as Word[],
    styles: (word) => ({ declarations: { [property]: keywords[word as Word] } }),
  };
}
