import { readExpression } from './read-expression.js';
import {
  type CodeKind,
  reportClasses,
  type Scan,
  scanRegion,
  skipComment,
  skipLine,
  tagStart,
} from './scan.js';
import { scanTag } from './scan-tag.js';
import { defineTokens, type Token } from './source.js';
import { classFunction } from './surroundings.js';

// Strings are not tokens: markup is found inside them as well as in JSX. So a comment mark counts only
// after white space or punctuation, which leaves `https://` and `image/*` alone.
const tokens = defineTokens({
  tag: tagStart,
  /** `clsx(` */
  call: new RegExp(`${classFunction.source}\\(`),
  /** `class:`, `rowClassName =`, `'class' =>` */
  setter: /(?:[cC]lass(?:es|_?[nN]ames?|_)?|\bcls|Cls|\bklass)["'[\]]{0,2}\s{0,40}(?:=>|[+.]?=(?!=)|:(?!:))/,
  /** `setAttribute('class',` */
  argument: /(?<=\()["']class["'],/,
  opener: /[({]/,
  closer: /[)}]/,
  comment: /(?<![^\s;,({}])\/[/*]/,
  hash: /(?<![^\s;,({}])#(?![{[])/,
  markupComment: /<!--/,
  /** Escaped markup is a sample for people to read. */
  sample: /&lt;[^<>&\n]{0,500}/,
});

type Kind = (typeof tokens.kinds)[number];

/** Scans code in any language for tags, and for values that are given a name such as `class`. */
export function scanCode(scan: Scan, start: number, limit: number, kind: CodeKind): number {
  let openBrackets = 0;
  for (let position = start; ; ) {
    const token = scan.source.next(tokens, position, limit);
    if (!token) return limit;
    position = scanToken(scan, token, limit, kind) ?? token.end;
    if (token.kind === 'opener') openBrackets++;
    if (token.kind === 'closer') openBrackets--;
    if (kind === 'bracket' && openBrackets <= 0) return position;
  }
}

function scanToken(scan: Scan, token: Token<Kind>, limit: number, kind: CodeKind): number | undefined {
  const { source } = scan;
  const { start, end } = token;
  switch (token.kind) {
    case 'tag':
      return scanTag(scan, end, limit, true);
    case 'call':
      return reportClasses(scan, readExpression(source, end - 1, limit, 'bracket'));
    case 'setter':
    case 'argument':
      if (kind === 'script' && isProse(scan, token)) return end;
      return reportClasses(scan, readExpression(source, end, limit, 'statement'));
    case 'comment':
      return skipComment(scan, start, limit);
    case 'hash':
      return isHashComment(scan, end, kind) ? skipLine(scan, end, limit) : end;
    case 'markupComment':
      return scanRegion(scan, start, limit);
    default:
      return end;
  }
}

/** In a script, `class="…"` outside any tag and after a space or a bracket is a sentence or a selector. */
function isProse({ source }: Scan, { text, start, end }: Token<Kind>): boolean {
  return /^\w+=$/.test(text) && /[ >["'`]$/.test(source.before(start)) && /["']/.test(source.text[end] ?? '');
}

/** Inside a page, PHP and Ruby write `# note`, where Handlebars writes `#if`. */
function isHashComment({ source, dialect }: Scan, end: number, kind: CodeKind): boolean {
  return (
    dialect.hasHashComments ?? (kind === 'template' && dialect.shape === 'markup' && source.text[end] === ' ')
  );
}
