import type { Dialect } from './dialect.js';
import { regionStart } from './regions.js';
import { type Scan, scanRegion, skipLine, tagStart } from './scan.js';
import { scanTag } from './scan-tag.js';
import { skipPlain } from './skip-plain.js';
import { defineTokens, type Token, type Tokens } from './source.js';

type Kind = 'tag' | 'region' | 'backticks' | 'razorCode' | 'razorComment';

const common = { tag: tagStart, region: regionStart };
const plainTokens = defineTokens(common);
const markdownTokens = defineTokens({ ...common, backticks: /`+|~~~+/ });
const ownCommentTokens = defineTokens({ ...common, region: new RegExp(`${regionStart.source}|#[#*]`) });
const razorTokens = defineTokens({
  ...common,
  razorCode: /@(?:code\s?|functions\s?)?\{|@[\w.]{0,80}\(/,
  razorComment: /(?<=\n[ \t]{0,80})\/\//,
});

/** The elements whose content is not markup. */
const closingTags = new Map(
  ['script', 'style', 'textarea'].map((name) => [name, new RegExp(`</${name}`, 'gi')]),
);

/** Scans a page, in which only tags and the template's own code count. The rest is prose. */
export function scanMarkup(scan: Scan): void {
  const { source, dialect } = scan;
  const tokens = tokensOf(dialect);
  const frontEnd =
    dialect.hasFrontScript && source.text.startsWith('---') ? source.find('\n---', 3) : undefined;
  for (let position = frontEnd ? scan.code(scan, 0, frontEnd.start, 'script') : 0; ; ) {
    const token = source.next(tokens, tokens === plainTokens ? skipPlain(scan, position) : position);
    if (!token) return;
    position = scanToken(scan, token);
  }
}

function tokensOf({ hasCodeSamples, isRazor, comments }: Dialect): Tokens<Kind> {
  if (hasCodeSamples) return markdownTokens;
  if (isRazor) return razorTokens;
  return comments ? ownCommentTokens : plainTokens;
}

function scanToken(scan: Scan, { kind, text, start, end }: Token<Kind>): number {
  const limit = scan.source.text.length;
  switch (kind) {
    case 'tag':
      return scanContent(scan, text.slice(1).toLowerCase(), scanTag(scan, end, limit, false));
    case 'region':
      return scanRegion(scan, start, limit) ?? start + 1;
    case 'backticks':
      return scan.source.find(text, end)?.end ?? end;
    case 'razorCode':
      return scan.code(scan, end - 1, limit, 'bracket');
    case 'razorComment':
      return skipLine(scan, end, limit);
  }
}

/** Scans a script as code, and skips a style sheet or a text area. */
function scanContent(scan: Scan, tagName: string, start: number): number {
  const { source } = scan;
  const closingTag = source.text.startsWith('/>', start - 2) ? undefined : closingTags.get(tagName);
  const end = closingTag && source.find(closingTag, start)?.start;
  if (closingTag && tagName === 'style') scan.onStyles?.(start, end ?? source.text.length);
  if (end === undefined) return start;
  return tagName === 'script' ? scan.code(scan, start, end, 'script') : end;
}
