// Reads a class value that is a list of names: `row col-md-{{ span }} col-6`.
import { regionAt } from './regions.js';
import { defineTokens, type Source } from './source.js';
import { stillWhole, type Value, type Word } from './words.js';

/** Reads the code in a hole, to `limit` or to the end of the bracket that it starts with. */
export type CodeReader = (start: number, limit: number, extent: 'range' | 'bracket') => Value;

/** Where a list stands in the text. */
export interface ListPlace {
  readonly start: number;
  /** Its closing quote, or `''` for the one name of an unquoted attribute. */
  readonly closer: string;
  readonly limit: number;
}

/** Template syntax inside a list: `{{ span }}`, `${span}`, `@(wide ? "col-8" : "col-4")`. */
interface Hole extends Value {
  /** Whether it prints nothing, as `{% if wide %}`, so that the names on each side of it are whole. */
  readonly separates: boolean;
}

const longestHole = 2000;

/** `{`, `${`, `#{`, `@(`, `@Model.Spans[` */
const holeBracket = /[$#]?\{|@[\w.]{0,40}[([]/y;
const tokens = defineTokens({
  /** White space, or its escape in a string: `\n` */
  space: /[ \t\r\n\f]+|\\[nt]/,
  /** `"`, or `\"` where the tag is itself in a string */
  quote: /\\?["'`]/,
  tagEnd: />/,
  /** A bracket, or what may start a region: `<?php`, `@*` */
  hole: new RegExp(`${holeBracket.source}|<|@\\*`),
});

/** The `? ' o` of `col-6${on ? ' on' : ''}`: what starts with a space leaves the name before it whole. */
const printsSpaceFirst = /[\s?:=({&]["'`] [^\s+.?:]/;
/** After a hole, the `-` of `{{ stem }}-6` */
const nameCharacter = /[^\s"'`>]/;

/** Reads the names up to the closing quote, with those that the holes may print. */
export function readList(source: Source, { start, closer, limit }: ListPlace, readCode: CodeReader): Value {
  const words: Word[] = [];
  let wordStart = start;
  let startsWhole = true;
  for (let position = start; ; ) {
    const token = source.next(tokens, position, limit);
    const isEnd =
      !token || (closer ? token.text === closer : token.kind === 'space' || token.kind === 'tagEnd');
    const hole = token?.kind === 'hole' ? readHole(source, token.start, limit, readCode) : undefined;
    position = hole?.end ?? token?.end ?? limit;
    if (!isEnd && !hole && token.kind !== 'space') continue;

    const wordEnd = token?.start ?? limit;
    const separates = hole?.separates ?? true;
    const endsWhole = separates || printsSpaceFirst.test(source.text.slice(wordEnd, position));
    if (startsWhole && endsWhole && wordEnd > wordStart) {
      words.push({ start: wordStart, end: wordEnd, isFirst: wordStart === start, isLast: isEnd });
    }
    if (isEnd) return { words, end: closer ? position : wordEnd };
    if (hole) {
      const joined = {
        before: wordEnd > wordStart || !startsWhole,
        after: nameCharacter.test(source.text[position] ?? ''),
      };
      for (const word of stillWhole(hole.words, joined)) words.push(word);
    }
    wordStart = position;
    startsWhole = separates;
  }
}

function readHole(source: Source, start: number, outerLimit: number, readCode: CodeReader): Hole | undefined {
  const limit = Math.min(outerLimit, start + longestHole);
  const region = regionAt(source, start, limit);
  if (region?.kind === 'output') {
    const { words } = readCode(region.bodyStart, region.bodyEnd, 'range');
    return { words, end: region.end, separates: false };
  }
  if (region) return { words: [], end: region.end, separates: true };
  const opener = source.at(holeBracket, start);
  if (!opener) return undefined;
  return { ...readCode(start + opener.length - 1, limit, 'bracket'), separates: false };
}
