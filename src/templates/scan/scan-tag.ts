import { codeReader, readExpression } from './read-expression.js';
import { readList } from './read-list.js';
import { regionAt, regionStart } from './regions.js';
import { reportClasses, type Scan, scanRegion, skipComment } from './scan.js';
import { defineTokens, type Source } from './source.js';

const space = /\s*/y;
const attributeName = /(?:[\w:.@#*-]|\[[\w.-]+\]|\([\w.]+\)){1,200}/y;
const equals = /\s*=\s*/y;
const quote = /\\?["']/y;
const unquotedValue = /[^\s<>{]*/y;
const valueTokens = defineTokens({ quote, region: regionStart });
const longestRegionInValue = 500;

/** `class`, `itemClassName`, `th:classappend`, `[ngClass]` */
const classAttribute = /class(?:es|-?names?|append|:list|list)?\]?$/i;
/** The value is an expression, not text: `:class`, `[ngClass]` */
const boundAttribute = /^(?::|v-bind:|x-bind:|\[|ng-class$)/;
/** The class is in the attribute's name: `class:col-6`, `[class.col-6]` */
const toggledClass = /^(?:class:(?!list$)|\[class\.)([\w-]+)\]?$/;

/** Scans a tag from the end of its name. In code, `<` may also be a comparison, so anything odd ends the tag. */
export function scanTag(scan: Scan, start: number, limit: number, isInCode: boolean): number {
  const { source } = scan;
  for (let position = source.skip(space, start); position < limit; ) {
    const character = source.text[position];
    if (character === '>') return position + 1;
    const end =
      scanRegion(scan, position, limit) ??
      (isInCode ? skipComment(scan, position, limit) : undefined) ??
      (character === '{' ? scan.code(position, limit, 'bracket') : scanAttribute(scan, position, limit));
    if (end === undefined && (isInCode || character === '<')) return position;
    position = source.skip(space, end ?? position + 1);
  }
  return limit;
}

function scanAttribute(scan: Scan, start: number, limit: number): number | undefined {
  const { source } = scan;
  const name = source.at(attributeName, start);
  if (!name) return undefined;
  const toggled = toggledClass.exec(name)?.[1];
  if (toggled) scan.onClass(toggled, start + name.lastIndexOf(toggled));

  const nameEnd = start + name.length;
  // Blade's directives: `@class([…])`, `@if($wide)`.
  if (name.startsWith('@') && source.text[nameEnd] === '(') return scan.code(start, limit, 'bracket');
  const valueStart = source.skip(equals, nameEnd);
  if (valueStart === nameEnd) return nameEnd;
  if (toggled || !classAttribute.test(name)) return skipValue(source, valueStart, limit);
  return scanClassValue(scan, valueStart, limit, boundAttribute.test(name));
}

function scanClassValue(scan: Scan, start: number, limit: number, isBound: boolean): number {
  const { source } = scan;
  if (source.text[start] === '{') return reportClasses(scan, readExpression(source, start, limit, 'bracket'));
  const opener = source.at(quote, start) ?? '';
  if (!isBound)
    return reportClasses(
      scan,
      readList(source, { start: start + opener.length, closer: opener, limit }, codeReader(source)),
    );

  const end = skipValue(source, start, limit);
  reportClasses(scan, readExpression(source, start + opener.length, end - opener.length, 'range'));
  return end;
}

/** Skips a value up to a brace, which is code, or to its closing quote. Template code in it may have quotes too. */
function skipValue(source: Source, start: number, limit: number): number {
  const opener = source.at(quote, start);
  if (!opener) return source.skip(unquotedValue, start);
  for (let position = start + opener.length; ; ) {
    const token = source.next(valueTokens, position, limit);
    if (!token) return limit;
    if (token.text.endsWith(opener)) return token.end;
    position =
      regionAt(source, token.start, Math.min(limit, token.start + longestRegionInValue))?.end ?? token.end;
  }
}
