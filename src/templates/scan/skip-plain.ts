// Most of a page is plain HTML with nothing wrong in it, and one pattern crosses that far sooner than the scanners do.
import type { Scan } from './scan.js';

/** Text in which no template syntax can start. */
const text = /[^<{@[]*/.source;
/** `<div`, but not an element whose content is something other than markup */
const tagName = /<(?!script|style|textarea|template\s)[a-z][a-z\d-]*/.source;
/** ` href="/posts"`, ` hidden`, with no template syntax and no `class` in the name */
const attributes = /(?:\s+(?![\w-]*class)[\w-]+(?:="[^"<{*[]*")?){0,50}/.source;
const tagEnd = /\s*\/?>/.source;
/** `<!-- Menu -->`, but none of Thymeleaf's, which open with a slash */
const comment = /<!--\s[^-]*-->/.source;

const withoutClass = `${text}(?:</|${comment}|${tagName}${attributes}${tagEnd})`;
const withClass = `${text}${tagName}${attributes}\\s+class="([\\w :/.-]*)"${attributes}${tagEnd}`;
/** `</p><a href="/">Home</a><div class="row">`: up to the next tag with a class, whose value it captures. */
const stretch = new RegExp(`((?:${withoutClass}){0,100})(?:${withClass})?`, 'iy');

/** The position after the plain HTML at `start`, as far as its class lists are known to be right. */
export function skipPlain({ source, isRight }: Scan, start: number): number {
  for (let position = start; ; position = stretch.lastIndex) {
    stretch.lastIndex = position;
    const [all = '', beforeClass = '', list] = stretch.exec(source.text) ?? [];
    if (!all || (list !== undefined && !isRight(list))) return position + beforeClass.length;
  }
}
