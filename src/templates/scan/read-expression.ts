// Reads a class value that is code, with lists in its strings: `clsx('row', wide && 'col-8')`.
import { type CodeReader, readList } from './read-list.js';
import { defineTokens, type Source } from './source.js';
import { closesSearchedList, goesOnPast, isCompared, joinedSides, opensForeignCall } from './surroundings.js';
import { stillWhole, type Value, type Word } from './words.js';

/** An expression ends at its limit, with the bracket that it starts with, or where a statement or an argument would. */
type Extent = 'range' | 'bracket' | 'statement';

interface OpenBracket {
  /** Whether its strings are something other than classes. */
  readonly isForeign: boolean;
  readonly wordsBefore: number;
}

/** Code within strings within code, deeper than this, is left unread so that the stack holds. */
const deepest = 16;

const tokens = defineTokens({
  quote: /["'`]/,
  opener: /[([{]/,
  closer: /[)\]}]/,
  /** `//`, `/*` */
  comment: /\/[/*]/,
  lineEnd: /\n/,
  /** The next argument, statement or attribute: `,`, `;`, `=>`, `id=` */
  separator: /[,;]|=>|\b[\w-]{1,40}=(?![=>])/,
});

/** The reader for the holes of a list that stands `depth` levels inside other values. */
export function codeReader(source: Source, depth = 0): CodeReader {
  return (start, limit, extent) => readExpression(source, start, limit, extent, depth + 1);
}

/** Reads the strings of an expression that can end up in the class. */
export function readExpression(
  source: Source,
  start: number,
  limit: number,
  extent: Extent,
  depth = 0,
): Value {
  const words: Word[] = [];
  const brackets: OpenBracket[] = [];
  for (let position = depth > deepest ? limit : start; ; ) {
    const token = source.next(tokens, position, limit);
    if (!token) return { words, end: limit };
    position = token.end;

    if (token.kind === 'quote') {
      const list = readList(
        source,
        { start: token.end, closer: token.text, limit },
        codeReader(source, depth + 1),
      );
      const literal = { start: token.start, end: list.end };
      if (!brackets.at(-1)?.isForeign && !isCompared(source, literal)) {
        for (const word of stillWhole(list.words, joinedSides(source, literal))) words.push(word);
      }
      position = list.end;
    } else if (token.kind === 'comment') {
      position = source.find(token.text === '//' ? '\n' : '*/', position, limit)?.start ?? limit;
    } else if (token.kind === 'opener') {
      const isForeign = brackets.at(-1)?.isForeign || opensForeignCall(source, token);
      brackets.push({ isForeign, wordsBefore: words.length });
    } else if (token.kind === 'closer' && brackets.length) {
      const wordsBefore = brackets.pop()?.wordsBefore ?? 0;
      if (closesSearchedList(source, token)) words.length = wordsBefore;
      if (extent === 'bracket' && !brackets.length) return { words, end: position };
    } else if (extent === 'statement' && !brackets.length) {
      const goesOn = token.kind === 'lineEnd' && goesOnPast(source, token);
      if (!goesOn) return { words, end: token.start };
    }
  }
}
