// Reads the two forms that a class value takes: a list of names, and an expression with lists in its strings.
import { regionAt } from './regions.js';
import { defineTokens, type Match, type Source } from './source.js';

/** A name that is written out in full. */
export interface Word {
  readonly start: number;
  readonly end: number;
  /** Whether it touches an end of its string, where joined text would become part of it. */
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

export interface Value {
  readonly words: Word[];
  readonly end: number;
}

/** Template syntax inside a list: `{{ span }}`, `${span}`, `@(wide ? "col-8" : "col-4")`. */
interface Hole extends Value {
  /** Whether it prints nothing, as `{% if wide %}`, so that the names on each side of it are whole. */
  readonly separates: boolean;
}

/** The functions whose strings are class lists. Those of any other call are something else. */
export const classFunction =
  /(?:\b(?:clsx|cn|cx|cva|(?:body|post)_class|class_?[nN]ames|classes|twMerge|twJoin|token_list|(?:add|remove|toggle|has)_?(?:Css)?[cC]lass)|classList\.(?:add|remove|toggle|replace|contains)|@class)/;

const deepest = 16;
const longestHole = 2000;

const holeBracket = /[$#]?\{|@[\w.]{0,40}[([]/y;
const listTokens = defineTokens({
  space: /[ \t\r\n\f]+|\\[nt]/,
  quote: /\\?["'`]/,
  tagEnd: />/,
  hole: new RegExp(`${holeBracket.source}|<|@\\*`),
});

const expressionTokens = defineTokens({
  quote: /["'`]/,
  opener: /[([{]/,
  closer: /[)\]}]/,
  comment: /\/[/*]/,
  lineEnd: /\n/,
  /** The next argument, statement or attribute. */
  separator: /[,;]|=>|\b[\w-]{1,40}=(?![=>])/,
});

/** What stands just before a token, or just after it. */
interface Context {
  readonly before: RegExp;
  readonly after: RegExp;
}

const comparison: Context = {
  before: /(?:[=!]=|\bcase|\bwhen|\beq|\bindex \S+)\s*$/,
  after: /\s*(?:[=!]=|(?:not )?in\b)/y,
};
/** Joining text that starts with a space leaves the name before it whole: `'col-6' + (on ? ' on' : '')`. */
const concatenation: Context = {
  before: /[+.~]\s*$/,
  after: /\s*[+.~](?!\s*(?:\([^()]{0,80}[?:]\s*)?["'`] )/y,
};
const unfinishedLine: Context = { before: /[?:+|&=]\s*$/, after: /\s{0,200}[?:+|&]/y };
/** The same inside a hole: `col-6${on ? ' on' : ''}`. */
const printsSpaceFirst = /[\s?:=({&]["'`] [^\s+.?:]/;
const callOrIndex = /[\w$)\]]$|\?\.$|\bin $/;
const membershipTest = /\.(?:includes?|indexOf|contains|has)\b/y;
const passesClassesOn = new RegExp(`(?:${classFunction.source}|\\b(?:array|computed|default))$`);

/** Reads names up to the quote `closer`; with no closer, the one name of an unquoted attribute. */
export function readList(source: Source, start: number, closer: string, limit: number, depth = 0): Value {
  const words: Word[] = [];
  let wordStart = start;
  let isWhole = true;
  for (let position = start; ; ) {
    const token = source.next(listTokens, position, limit);
    const isEnd =
      !token || (closer ? token.text === closer : token.kind === 'space' || token.kind === 'tagEnd');
    const hole = token?.kind === 'hole' ? readHole(source, token.start, limit, depth) : undefined;
    position = hole?.end ?? token?.end ?? limit;
    if (!isEnd && !hole && token.kind !== 'space') continue;

    const wordEnd = token?.start ?? limit;
    const separates = hole?.separates ?? true;
    const endsWord = separates || printsSpaceFirst.test(source.text.slice(wordEnd, position));
    if (isWhole && endsWord && wordEnd > wordStart) {
      words.push({ start: wordStart, end: wordEnd, isFirst: wordStart === start, isLast: isEnd });
    }
    if (isEnd) return { words, end: closer ? position : wordEnd };
    if (hole) {
      appendWhole(
        words,
        hole.words,
        wordEnd > wordStart || !isWhole,
        /[^\s"'`>]/.test(source.text[position] ?? ''),
      );
    }
    wordStart = position;
    isWhole = separates;
  }
}

function readHole(source: Source, start: number, outerLimit: number, depth: number): Hole | undefined {
  const limit = Math.min(outerLimit, start + longestHole);
  const region = regionAt(source, start, limit);
  if (region?.kind === 'output') {
    const { words } = readExpression(source, region.bodyStart, region.bodyEnd, 'range', depth + 1);
    return { words, end: region.end, separates: false };
  }
  if (region) return { words: [], end: region.end, separates: true };
  const opener = source.at(holeBracket, start);
  if (!opener) return undefined;
  return {
    ...readExpression(source, start + opener.length - 1, limit, 'bracket', depth + 1),
    separates: false,
  };
}

/**
 * Reads the strings of an expression that can end up in the class. It ends at `limit`, with the bracket
 * that it starts with, or where a statement or an argument would.
 */
export function readExpression(
  source: Source,
  start: number,
  limit: number,
  extent: 'range' | 'bracket' | 'statement',
  depth = 0,
): Value {
  const words: Word[] = [];
  // The open brackets. In a muted one the strings are something else: `t('col-13')`, `styles['col-13']`.
  const brackets: { isMuted: boolean; wordsBefore: number }[] = [];
  for (let position = depth > deepest ? limit : start; ; ) {
    const token = source.next(expressionTokens, position, limit);
    if (!token) return { words, end: limit };
    position = token.end;

    if (token.kind === 'quote') {
      const string = readList(source, token.end, token.text, limit, depth + 1);
      const literal = { start: token.start, end: string.end };
      if (!brackets.at(-1)?.isMuted && !sidesIn(comparison, source, literal).includes(true)) {
        appendWhole(words, string.words, ...sidesIn(concatenation, source, literal));
      }
      position = string.end;
    } else if (token.kind === 'comment') {
      position = source.find(token.text === '//' ? '\n' : '*/', position, limit)?.start ?? limit;
    } else if (token.kind === 'opener') {
      brackets.push({
        isMuted: brackets.at(-1)?.isMuted || opensForeignCall(source, token),
        wordsBefore: words.length,
      });
    } else if (token.kind === 'closer' && brackets.length) {
      const wordsBefore = brackets.pop()?.wordsBefore ?? 0;
      if (source.at(membershipTest, position)) words.length = wordsBefore;
      if (extent === 'bracket' && !brackets.length) return { words, end: position };
    } else if (extent === 'statement' && !brackets.length) {
      const goesOn = token.kind === 'lineEnd' && sidesIn(unfinishedLine, source, token).includes(true);
      if (!goesOn) return { words, end: token.start };
    }
  }
}

function sidesIn(
  { before, after }: Context,
  source: Source,
  { start, end }: Omit<Match, 'text'>,
): [before: boolean, after: boolean] {
  return [before.test(source.before(start)), source.at(after, end) !== undefined];
}

function opensForeignCall(source: Source, { text, start }: Match): boolean {
  const before = source.before(start);
  return text !== '{' && callOrIndex.test(before) && !passesClassesOn.test(before);
}

/** Adds the words that stay whole when other text is joined to one end of them, or to both. */
function appendWhole(
  to: Word[],
  words: readonly Word[],
  isJoinedBefore: boolean,
  isJoinedAfter: boolean,
): void {
  for (const word of words) {
    if (!(isJoinedBefore && word.isFirst) && !(isJoinedAfter && word.isLast)) to.push(word);
  }
}
