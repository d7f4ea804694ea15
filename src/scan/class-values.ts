// Reads the two forms that a class value takes: a list of names, and an expression with lists in its strings.
import { regionAt } from './regions.js';
import type { Source } from './source.js';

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

/** The functions whose strings are class lists. Those of any other call are something else. */
export const classFunction =
  /(?:\b(?:clsx|cn|cx|class_?[nN]ames|classes|twMerge|twJoin|token_list|(?:add|remove|toggle|has)_?(?:Css)?[cC]lass)|classList\.(?:add|remove|toggle|replace|contains)|@class)/;

const deepest = 16;
const longestHole = 2000;
const listStop = /\s+|\\[nt]|\\?["'`]|[<{>]|[$#]\{|@[\w.]{0,40}[(*]/g;
const expressionToken = /["'`()[\]{},;\n]|\/[/*]|=>|\b[\w-]{1,40}=(?![=>])/g;
const afterClassFunction = new RegExp(`(?:${classFunction.source}|\\barray|\\bif ?)$`);
const isCompared = { before: /(?:[=!]=|\bcase|\bwhen|\beq)\s*$/, after: /\s*(?:[=!]=|(?:not )?in\b)/y };
const isJoined = { before: /[+.~]\s*$/, after: /\s*[+.~]/y };
const goesOn = { before: /[?:+|&=]\s*$/, after: /\s{0,200}[?:+|&]/y };

/** Reads names up to the quote `closer`; with no closer, the one name of an unquoted attribute. */
export function readList(source: Source, start: number, closer: string, limit: number, depth = 0): Value {
  const words: Word[] = [];
  let wordStart = start;
  let isWhole = true;
  for (let position = start; ; ) {
    const stop = source.find(listStop, position, limit) ?? { text: closer, start: limit, end: limit };
    const isSpace = /^(?:\s|\\[nt])/.test(stop.text);
    const isEnd = stop.text === closer || (!closer && (isSpace || stop.text === '>'));
    const hole = isEnd || isSpace ? undefined : readHole(source, stop.start, limit, depth);
    position = hole?.end ?? stop.end;
    if (!isEnd && !isSpace && !hole) continue;

    const separates = !hole || hole.separates;
    if (isWhole && separates && stop.start > wordStart) {
      words.push({ start: wordStart, end: stop.start, isFirst: wordStart === start, isLast: isEnd });
    }
    if (isEnd) return { words, end: closer ? stop.end : stop.start };
    if (hole) {
      const isJoinedAfter = /[^\s"'`>]/.test(source.text[hole.end] ?? '');
      appendWhole(words, hole.words, stop.start > wordStart || !isWhole, isJoinedAfter);
    }
    wordStart = position;
    isWhole = separates;
  }
}

/** Reads template syntax inside a list: `{{ span }}`, `${span}`, `@(wide ? "col-8" : "col-4")`. */
function readHole(
  source: Source,
  start: number,
  limit: number,
  depth: number,
): (Value & { separates: boolean }) | undefined {
  const near = Math.min(limit, start + longestHole);
  const region = regionAt(source, start, near);
  if (region) {
    const isOutput = region.kind === 'output';
    const words = isOutput
      ? readExpression(source, region.bodyStart, region.bodyEnd, 'range', depth + 1).words
      : [];
    return { words, end: region.end, separates: !isOutput };
  }
  const opener = source.at(/[$#]?\{|@[\w.]{0,40}\(/y, start);
  if (!opener) return undefined;
  const { words, end } = readExpression(source, start + opener.length - 1, near, 'bracket', depth + 1);
  return { words: opener === '@if(' ? [] : words, end, separates: false };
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
  // For each open bracket, whether its strings are something else: `t('col-13')`, `styles['col-13']`.
  const muted: boolean[] = [];
  let position = depth > deepest ? limit : start;
  for (
    let token = source.find(expressionToken, position, limit);
    token;
    token = source.find(expressionToken, position, limit)
  ) {
    const { text } = token;
    const before = source.before(token.start);
    position = token.end;
    if ('"\'`'.includes(text)) {
      const string = readList(source, token.end, text, limit, depth + 1);
      position = string.end;
      if (muted.at(-1) || isCompared.before.test(before) || source.at(isCompared.after, position)) continue;
      appendWhole(
        words,
        string.words,
        isJoined.before.test(before),
        source.at(isJoined.after, position) !== undefined,
      );
    } else if (text === '//' || text === '/*') {
      position = source.find(text === '//' ? '\n' : '*/', position, limit)?.start ?? limit;
    } else if ('([{'.includes(text)) {
      const isCallOrIndex =
        text !== '{' && /[\w$)\]]$|\?\.$/.test(before) && !afterClassFunction.test(before);
      muted.push(muted.at(-1) === true || isCallOrIndex);
    } else if (')]}'.includes(text) && muted.length) {
      muted.pop();
      if (extent === 'bracket' && !muted.length) return { words, end: position };
    } else if (extent === 'statement' && !muted.length) {
      const isWrapped = text === '\n' && (goesOn.before.test(before) || source.at(goesOn.after, position));
      if (!isWrapped) return { words, end: token.start };
    }
  }
  return { words, end: limit };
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
