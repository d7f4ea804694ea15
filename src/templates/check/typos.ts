// When a word is a typo of ours, and when it is somebody else's word.
import { editDistance, suggest } from '../../core/text/suggest.js';

/** Names that are breakpoints in any grid, whether or not this one has them. */
const usualBreakpoints = /^(?:x{1,3}s|sm|md|lg|x{1,4}l|[2-9]x[ls]|xlg)$/;

/** Words and abbreviations of their own that are one letter from `xs`, `sm`, `md`, `lg`, `xl` or `xxl`. */
const ordinaryWords = new Set(
  'ad am as bg cd cm dd em fg fs hd id is js km leg log mb me mm mod mr mt mx my os pm rd sim sms sr sum td ts us vs x xls xml xy'.split(
    ' ',
  ),
);

export function isUsualBreakpoint(word: string): boolean {
  return usualBreakpoints.test(word);
}

/** The breakpoint that `word` is a typo of. */
export function nearBreakpoint(word: string, breakpoints: readonly string[]): string | undefined {
  if (ordinaryWords.has(word) || !/^(?=.*[a-z])/i.test(word)) return undefined;
  // A slip of the fingers says more than a changed letter, which may be near several names.
  return (
    breakpoints.find((name) => isSlip(word, name)) ?? suggest(word, breakpoints, word.length > 5 ? 2 : 1)
  );
}

/** The word that `word` is a slip for. Short words are left out: too many others are near them. */
export function slipOf(word: string, words: readonly string[]): string | undefined {
  return words.find((known) => known.length > 3 && isSlip(word, known));
}

/**
 * Whether `word` is `intended` in another case, or with letters out of order, one left out or one doubled.
 * Changing a letter does not count: that makes `order-list` of `order-last`.
 */
export function isSlip(word: string, intended: string): boolean {
  const [typed, meant] = [word.toLowerCase(), intended.toLowerCase()];
  if (Math.abs(typed.length - meant.length) > 1) return false;
  const distance = editDistance(typed, meant);
  if (typed.length === meant.length) return distance <= typed.length / 2 && sorted(typed) === sorted(meant);
  if (distance > 1) return false;
  return typed.length < meant.length || withoutDoubles(typed) === withoutDoubles(meant);
}

function withoutDoubles(word: string): string {
  return word.replace(/(.)\1/g, '$1');
}

function sorted(word: string): string {
  return [...word].sort().join('');
}
