import type { Scan } from './scan.js';

/** `li.col-md-6`, `%p#lead.col-4` */
const shorthand = /%?[\w-]*(?:[.#][\w-]+){0,100}/y;

/** A comment or plain text, which takes in the lines that are indented under it. */
const notAnElement = /^\s*(?:\/|-#|\|)/;

/** Scans Pug, Haml or Slim: classes at the start of a line, and attributes after them. */
export function scanIndented(scan: Scan): void {
  const { source } = scan;
  let skipDeeperThan = Infinity;
  for (const { 0: line, 1: indent = '', index } of source.text.matchAll(/^([ \t]*)\S.*/gm)) {
    if (indent.length > skipDeeperThan) continue;
    skipDeeperThan = notAnElement.test(line) ? indent.length : Infinity;
    if (skipDeeperThan < Infinity) continue;

    const start = index + indent.length;
    const head = source.at(shorthand, start) ?? '';
    for (const name of head.matchAll(/(?<=\.)[\w-]+/g)) scan.onClass(name[0], start + name.index);
    scan.code(start, index + line.length, 'template');
  }
}
