import { always } from './branch.js';
import type { Scan } from './scan.js';
import type { Word } from './words.js';

/** `li.col-md-6`, `%p#lead.col-4` */
const shorthand = /%?[\w-]*(?:[.#][\w-]+){0,100}/y;

/** A comment or plain text, which takes in the lines that are indented under it. */
const notAnElement = /^\s*(?:\/|-\s*#|\|)/;

/** Scans Pug, Haml or Slim: classes at the start of a line, and attributes after them. */
export function scanIndented(scan: Scan): void {
  let skipDeeperThan = Infinity;
  for (const { 0: line, 1: indent = '', index } of scan.source.text.matchAll(/^([ \t]*)\S.*/gm)) {
    if (indent.length > skipDeeperThan) continue;
    skipDeeperThan = notAnElement.test(line) ? indent.length : Infinity;
    if (skipDeeperThan === Infinity) scanLine(scan, index + indent.length, index + line.length);
  }
}

function scanLine(scan: Scan, start: number, end: number): void {
  const head = scan.source.at(shorthand, start) ?? '';
  const words = [...head.matchAll(/(?<=\.)[\w-]+/g)].map(
    ({ 0: name, index }): Word => ({ name, start: start + index, branch: always, separator: '.' }),
  );
  // Other classes on the line may be this element's or its content's, so they count as conditional ones.
  const addToLine: Scan['onElement'] = (element) => {
    const branch = { outer: always };
    for (const word of element.words) words.push(word.branch === always ? { ...word, branch } : word);
  };
  scan.code(words.length ? { ...scan, onElement: addToLine } : scan, start, end, 'template');
  scan.onElement({ words, isWhole: true });
}
