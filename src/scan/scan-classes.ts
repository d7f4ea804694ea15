import { classFunction, readExpression, readList, type Value } from './class-values.js';
import type { Dialect } from './dialect.js';
import { regionAt, regionStart } from './regions.js';
import { type Match, Source } from './source.js';

type OnClass = (name: string, offset: number) => void;

/**
 * Reports each name that a template, in any language, writes out in full as a class. It follows just
 * enough syntax to tell tags and code from prose and comments, and where it cannot tell it stays silent.
 */
export function scanClasses(text: string, dialect: Dialect, onClass: OnClass): void {
  if (dialect.shape !== 'stylesheet') new Scanner(text, dialect, onClass)[dialect.shape]();
}

const deepest = 32;
const pattern = (...parts: RegExp[]): RegExp => new RegExp(parts.map(({ source }) => source).join('|'), 'g');

const tagStart = /<[A-Za-z][\w:.-]*(?:<[\w, ]{1,80}>)?/;
/** A name such as `class`, `rowClassName` or `'class'`, then `=`, `:` or `=>`. */
const classSetter =
  /(?:[cC]lass(?:es|_?[nN]ames?|_)?|\bcls|Cls|\bklass)["'\]]{0,2}\s{0,40}(?:=>|[+.]?=(?!=)|:(?!:))|\(["']class["'],/;
const classCall = new RegExp(`${classFunction.source}\\(`);

const markupToken = pattern(tagStart, regionStart);
const markdownToken = pattern(tagStart, regionStart, /`+|~~~+/);
const razorToken = pattern(
  tagStart,
  regionStart,
  /@(?:code\s?|functions\s?)?\{|@[\w.]{0,80}\(|(?<=\n[ \t]{0,80})\/\//,
);
const codeToken = pattern(
  tagStart,
  classCall,
  classSetter,
  /<!--|&lt;|[{}()]/,
  /(?<![^\s;,({}])(?:\/[/*]|#(?![{[]))/,
);
const quoteOrRegion = pattern(/\\?["']/, regionStart);
const lineEnd = /[\r\n]/g;
const closingTags: Record<string, RegExp> = {
  script: /<\/script/gi,
  style: /<\/style/gi,
  textarea: /<\/textarea/gi,
};

const space = /\s*/y;
const attributeName = /(?:[\w:.@#*-]|\[[\w.-]+\]|\([\w.]+\))+/y;
const equals = /\s*=\s*/y;
const quote = /\\?["']/y;
const classAttribute = /class(?:es|-?names?|append|:list|list)?\]?$/i;
const boundAttribute = /^(?::|v-bind:|x-bind:|\[|ng-class$)/;
const toggledClass = /^(?:class:(?!list$)|\[class\.)([\w-]+)\]?$/d;
const shorthand = /%?[\w-]*(?:[.#][\w-]+)*(?:: )?/y;

class Scanner {
  readonly #source: Source;
  readonly #length: number;
  readonly #dialect: Dialect;
  readonly #onClass: OnClass;
  #depth = 0;

  constructor(text: string, dialect: Dialect, onClass: OnClass) {
    this.#source = new Source(text);
    this.#length = text.length;
    this.#dialect = dialect;
    this.#onClass = onClass;
  }

  /** Text, in which only tags and the template's own code count. */
  markup(): void {
    const source = this.#source;
    const { hasCodeSamples, isRazor, hasFrontScript } = this.#dialect;
    const tokens = hasCodeSamples ? markdownToken : isRazor ? razorToken : markupToken;
    const frontEnd =
      hasFrontScript && source.text.startsWith('---') ? source.find('\n---', 3)?.start : undefined;
    let position = frontEnd ? this.#code(3, frontEnd, 'script') : 0;
    for (let token = source.find(tokens, position); token; token = source.find(tokens, position)) {
      position = this.#region(token.start, this.#length) ?? this.#markupToken(token);
    }
  }

  code(): void {
    this.#code(0, this.#length, 'script');
  }

  /** Pug, Haml and Slim: `.col-md-6` at the start of a line, and attributes after it. */
  indented(): void {
    let commentIndent = Infinity;
    for (const { 0: line, 1: indent = '', index } of this.#source.text.matchAll(/^([ \t]*)\S.*/gm)) {
      if (indent.length > commentIndent) continue;
      commentIndent = /^\s*(?:\/|-#|\|)/.test(line) ? indent.length : Infinity;
      if (commentIndent < Infinity) continue;
      const start = index + indent.length;
      const head = this.#source.at(shorthand, start) ?? '';
      for (const name of head.matchAll(/(?<=\.)[\w-]+/g)) this.#onClass(name[0], start + name.index);
      this.#code(start, index + line.length, 'template');
    }
  }

  #markupToken({ text, start, end }: Match): number {
    const source = this.#source;
    if (/^[`~]/.test(text)) return source.find(text, end)?.end ?? end;
    if (text === '//') return source.find(lineEnd, end)?.end ?? this.#length;
    if (/^@.*[({]$/s.test(text)) return this.#code(end - 1, this.#length, 'bracket');
    if (!/^<\w/.test(text)) return start + 1;

    const tagEnd = this.#tag(end, this.#length, false);
    const name = text.slice(1).toLowerCase();
    const closer =
      Object.hasOwn(closingTags, name) && source.text[tagEnd - 2] !== '/' ? closingTags[name] : undefined;
    const contentEnd = closer && source.find(closer, tagEnd)?.start;
    if (contentEnd === undefined) return tagEnd;
    return name === 'script' ? this.#code(tagEnd, contentEnd, 'script') : contentEnd;
  }

  /** Scans the template region at `position`, if there is one, and returns its end. */
  #region(position: number, limit: number): number | undefined {
    const region = regionAt(this.#source, position, limit);
    if (region && region.kind !== 'comment') this.#code(region.bodyStart, region.bodyEnd, 'template');
    return region?.end;
  }

  /** Scans a tag's attributes. In code, `<` may also be a comparison, so anything odd ends the tag. */
  #tag(start: number, limit: number, isInCode: boolean): number {
    const source = this.#source;
    let position = start;
    while (position < limit) {
      position += source.at(space, position)?.length ?? 0;
      const character = source.text[position];
      if (character === '>') return position + 1;
      const next =
        this.#region(position, limit) ??
        (isInCode ? this.#comment(position, limit) : undefined) ??
        (character === '{' ? this.#code(position, limit, 'bracket') : this.#attribute(position, limit));
      if (next === undefined && (isInCode || character === '<')) return position;
      position = next ?? position + 1;
    }
    return limit;
  }

  #attribute(start: number, limit: number): number | undefined {
    const source = this.#source;
    const name = source.at(attributeName, start);
    if (!name) return undefined;
    const toggled = toggledClass.exec(name);
    if (toggled?.[1]) this.#onClass(toggled[1], start + name.lastIndexOf(toggled[1]));

    const nameEnd = start + name.length;
    // Blade's directives: `@class([…])`, `@if($wide)`.
    if (name.startsWith('@') && source.text[nameEnd] === '(') return this.#code(start, limit, 'bracket');
    const valueStart = nameEnd + (source.at(equals, nameEnd)?.length ?? 0);
    if (valueStart === nameEnd) return nameEnd;

    const isClass = !toggled && classAttribute.test(name);
    const opener = source.at(quote, valueStart) ?? '';
    const textStart = valueStart + opener.length;
    const isBraced = !opener && source.text[valueStart] === '{';
    if (isClass && isBraced) return this.#report(readExpression(source, valueStart, limit, 'bracket'));
    if (isClass && !boundAttribute.test(name))
      return this.#report(readList(source, textStart, opener, limit));
    if (!opener)
      return isBraced ? valueStart : valueStart + (source.at(/[^\s<>{]*/y, valueStart)?.length ?? 0);

    const textEnd = this.#closingQuote(textStart, opener, limit);
    if (isClass) this.#report(readExpression(source, textStart, textEnd, 'range'));
    return textEnd + opener.length;
  }

  /** Template code inside a value may have quotes of its own. */
  #closingQuote(start: number, closer: string, limit: number): number {
    for (let position = start; ; ) {
      const token = this.#source.find(quoteOrRegion, position, limit);
      if (!token) return limit;
      if (token.text.endsWith(closer)) return token.end - closer.length;
      position = regionAt(this.#source, token.start, Math.min(limit, token.start + 500))?.end ?? token.end;
    }
  }

  /** Scans code up to `limit`, or to the end of its first bracket, and returns where it ends. */
  #code(start: number, limit: number, kind: 'script' | 'template' | 'bracket'): number {
    if (this.#depth >= deepest) return Math.min(start + 1, limit);
    this.#depth++;
    const source = this.#source;
    let open = 0;
    let position = start;
    for (
      let token = source.find(codeToken, position, limit);
      ;
      token = source.find(codeToken, position, limit)
    ) {
      position = token ? this.#codeToken(token, limit, kind) : limit;
      if (token?.text === '(' || token?.text === '{' || token?.text.endsWith(',')) open++;
      else if (token?.text === ')' || token?.text === '}') open--;
      if (!token || (kind === 'bracket' && open <= 0)) break;
    }
    this.#depth--;
    return position;
  }

  #codeToken({ text, start, end }: Match, limit: number, kind: 'script' | 'template' | 'bracket'): number {
    const source = this.#source;
    if (text.length === 1 && text !== '#') return end;
    if (text === '#') {
      const isComment =
        this.#dialect.hasHashComments ||
        (kind === 'template' && this.#dialect.shape === 'markup' && source.at(/\s/y, end));
      return isComment ? (source.find(lineEnd, end, limit)?.end ?? limit) : end;
    }
    // Escaped markup is a sample for people to read.
    if (text === '&lt;') return end + (source.at(/[^<>&\n]*/y, end)?.length ?? 0);
    if (text === '<!--') return this.#region(start, limit) ?? end;
    if (text.startsWith('/')) return this.#comment(start, limit) ?? end;
    if (text.startsWith('<')) return this.#tag(end, limit, true);
    if (text.endsWith('(')) return this.#report(readExpression(source, end - 1, limit, 'bracket'));

    // In a script, `class="…"` after a space or a bracket and outside any tag is prose or a selector.
    const isProse =
      kind === 'script' &&
      /^\w+=$/.test(text) &&
      /[ >["'`]$/.test(source.before(start)) &&
      source.at(quote, end);
    return isProse ? end : this.#report(readExpression(source, end, limit, 'statement'));
  }

  /** The end of the `//` or block comment at `position`, if there is one. */
  #comment(position: number, limit: number): number | undefined {
    const opener = this.#source.at(/\/[/*]/y, position);
    if (!opener) return undefined;
    const closer = this.#source.find(opener === '//' ? lineEnd : '*/', position + 2, limit);
    return closer?.end ?? (opener === '//' ? limit : undefined);
  }

  #report({ words, end }: Value): number {
    for (const word of words) this.#onClass(this.#source.text.slice(word.start, word.end), word.start);
    return end;
  }
}
