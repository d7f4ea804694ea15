import type { Source } from './source.js';

/** A piece of a template language: `{{ title }}`, `<?php … ?>`, `{# note #}`. */
export interface Region {
  /** `control` prints nothing of its own, as `{% if wide %}`; `output` may print anything. */
  readonly kind: 'comment' | 'control' | 'output';
  readonly bodyStart: number;
  readonly bodyEnd: number;
  readonly end: number;
}

const comments: [opener: string, closer: string | RegExp][] = [
  ['<!--', '-->'],
  ['<#--', '-->'],
  ['<%--', '--%>'],
  ['<%#', '%>'],
  ['<%!--', '--%>'],
  ['{{--', '--}}'],
  ['{{!--', '--}}'],
  ['{{!', '}}'],
  ['{{/*', '*/}}'],
  ['{/*', '*/}'],
  ['{#', '#}'],
  ['{* ', '*}'],
  ['@*', '*@'],
];

const code: [opener: string, closer: string | RegExp][] = [
  // A PHP file need not close its last block.
  ['<?', /\?>|$/g],
  ['<%', '%>'],
  ['{{', '}}'],
  ['{%', '%}'],
  ['{!!', '!!}'],
];

/** Matches wherever a region may start. */
export const regionStart = /<[!#?%]|\{[{%#*!/]|@\*/;

const blockComment = /\{%-?\s*comment\b/y;
const blockCommentEnd = /\{%-?\s*endcomment\s*-?%\}/g;
const svelteBlock = /\{#(?:if|each|await|key|snippet) /y;
const controlWord =
  /(?:php)?[\s#/^~-]{0,40}(?:(?:if|unless|else|elif|elsif|elseif|for|foreach|each|block|with|range|case|when|end\w*)\b|\})/y;

/** The region that starts at `position`, if one does and is closed before `limit`. */
export function regionAt(source: Source, position: number, limit = source.text.length): Region | undefined {
  const { text } = source;
  const close = (kind: Region['kind'], bodyStart: number, closer: string | RegExp): Region | undefined => {
    const match = source.find(closer, bodyStart, limit + 1);
    return match && { kind, bodyStart, bodyEnd: match.start, end: match.end };
  };
  if (source.at(svelteBlock, position)) return undefined;
  if (source.at(blockComment, position)) return close('comment', position, blockCommentEnd);

  const comment = comments.find(([opener]) => text.startsWith(opener, position));
  if (comment) return close('comment', position + comment[0].length, comment[1]);

  const [opener, closer] = code.find(([start]) => text.startsWith(start, position)) ?? [];
  const region = opener && closer ? close('output', position + opener.length, closer) : undefined;
  if (!region || !source.at(controlWord, region.bodyStart)) return region;
  return source.find('echo', region.bodyStart, region.bodyEnd) ? region : { ...region, kind: 'control' };
}
