import { always } from './branch.js';
import { codeReader, readExpression } from './read-expression.js';
import { readList } from './read-list.js';
import { regionAt, regionStart } from './regions.js';
import { type Scan, scanRegion, skipComment } from './scan.js';
import { defineTokens, type Source } from './source.js';
import { namesAlternatives, startsArray } from './surroundings.js';
import { asAlternatives, type Value, type Word } from './words.js';

/** The classes of the tag's own element, by the attribute that holds them. */
type OwnClasses = Map<string, Word[]>;

const space = /\s*/y;
const attributeName = /(?:[\w:.@#*-]|\[[\w.-]+\]|\([\w.]+\)){1,200}/y;
const equals = /\s*=\s*/y;
const quote = /\\?["']/y;
const unquotedValue = /[^\s<>{]*/y;
/** The rest of a tag with no template syntax and no bound attribute */
const plainAttributes = /(?:\s+[\w-]+(?:="[^"<{@$#[]*"|='[^'<{@$#[]*')?){1,50}\s*\/?>/y;
const valueTokens = defineTokens({ quote, region: regionStart });
const longestRegionInValue = 500;

/** `class`, `itemClassName`, `th:classappend`, `[ngClass]` */
const classAttribute = /class(?:es|-?names?|append|:list|list)?\]?$/i;
/** Those that add up on the element itself, where `itemClassName` is for another: `class`, `:class`, `[ngClass]` */
const ownAttribute =
  /^(?:(?:[vx]-bind)?:|\[(?:ng)?|ng-|th:(?=classappend))?class(?:name|append|:?list)?\]?$/i;
/** The value is an expression, not text: `:class`, `[ngClass]`, `n:class` */
const boundAttribute = /^(?:n?:|v-bind:|x-bind:|\[|ng-class$)/;
/** The class is in the attribute's name: `class:col-6`, `[class.col-6]` */
const toggledClass = /^(?:class:(?!list$)|\[class\.)([\w-]+)\]?$/;

/** Scans a tag from the end of its name. In code, `<` may also be a comparison, so anything odd ends the tag. */
export function scanTag(scan: Scan, start: number, limit: number, isInCode: boolean): number {
  const { source } = scan;
  const own: OwnClasses = new Map();
  let position = source.skip(space, start);
  while (position < limit && source.text[position] !== '>') {
    const character = source.text[position];
    const end =
      scanRegion(scan, position, limit) ??
      (isInCode ? skipComment(scan, position, limit) : undefined) ??
      (character === '{'
        ? scan.code(scan, position, limit, 'bracket')
        : scanAttribute(scan, position, limit, own));
    if (end === undefined && (isInCode || character === '<')) break;
    position = source.skip(space, end ?? position + 1);
  }
  reportElement(scan, own, own.size > 0 && source.at(plainAttributes, start) !== undefined);
  return Math.min(limit, source.text[position] === '>' ? position + 1 : position);
}

function reportElement(scan: Scan, own: OwnClasses, isPlain = false): void {
  const isComplete = isPlain && own.size === 1;
  if (own.size) scan.onElement({ words: [...own.values()].flat(), isWhole: true, isComplete });
  own.clear();
}

function scanAttribute(scan: Scan, start: number, limit: number, own: OwnClasses): number | undefined {
  const { source } = scan;
  const name = source.at(attributeName, start);
  if (!name) return undefined;
  // An attribute that comes twice is the template's choice: `{% if a %}class="…"{% else %}class="…"{% endif %}`.
  if (own.has(name)) reportElement(scan, own);
  const toggled = toggledClass.exec(name)?.[1];
  if (toggled) {
    const nameStart = start + name.lastIndexOf(toggled);
    own.set(name, [{ name: toggled, start: nameStart, branch: { outer: always }, separator: undefined }]);
  }

  const nameEnd = start + name.length;
  // Blade's directives: `@class([…])`, `@if($wide)`.
  if (name.startsWith('@') && source.text[nameEnd] === '(') return scan.code(scan, start, limit, 'bracket');
  const valueStart = source.skip(equals, nameEnd);
  if (valueStart === nameEnd) return nameEnd;
  if (toggled || !classAttribute.test(name)) return skipValue(source, valueStart, limit);

  const { words, end } = readClassValue(source, valueStart, limit, boundAttribute.test(name));
  if (ownAttribute.test(name)) {
    own.set(name, words);
  } else if (namesAlternatives.test(name) || startsArray(source, valueStart)) {
    scan.onElement({ words: asAlternatives(words), isWhole: false });
  } else {
    scan.onElement({ words, isWhole: true });
  }
  return end;
}

function readClassValue(source: Source, start: number, limit: number, isBound: boolean): Value {
  if (source.text[start] === '{') return readExpression(source, { start, limit, branch: always }, 'bracket');
  const opener = source.at(quote, start) ?? '';
  const inside = { start: start + opener.length, limit, branch: always };
  if (!isBound) return readList(source, inside, opener, codeReader(source));

  const end = skipValue(source, start, limit);
  return { words: readExpression(source, { ...inside, limit: end - opener.length }, 'range').words, end };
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
