import type { Dialect } from './dialect.js';
import { regionAt } from './regions.js';
import type { Source } from './source.js';
import type { Value } from './words.js';

/** A whole script; the code of a template, as in `{{ … }}`; or code that ends with the bracket it starts with. */
export type CodeKind = 'script' | 'template' | 'bracket';

/** One file's scan. Each scanner takes the position to start from, and returns the one to go on from. */
export interface Scan {
  readonly source: Source;
  readonly dialect: Dialect;
  readonly onClass: (name: string, offset: number) => void;
  /** Tags hold code and code holds tags, so the way to code is through here. */
  readonly code: (start: number, limit: number, kind: CodeKind) => number;
}

export const tagStart = /<[A-Za-z][\w:.-]*(?:<[\w, ]{1,80}>)?/;

const lineEnd = /[\r\n]/g;

export function reportClasses({ source, onClass }: Scan, { words, end }: Value): number {
  for (const word of words) onClass(source.text.slice(word.start, word.end), word.start);
  return end;
}

/** Scans the template region at `position`, if there is one. */
export function scanRegion(scan: Scan, position: number, limit: number): number | undefined {
  const region = regionAt(scan.source, position, limit);
  if (region && region.kind !== 'comment') scan.code(region.bodyStart, region.bodyEnd, 'template');
  return region?.end;
}

export function skipLine({ source }: Scan, position: number, limit: number): number {
  return source.find(lineEnd, position, limit)?.end ?? limit;
}

/** Skips the line comment or block comment at `position`, if there is one. */
export function skipComment(scan: Scan, position: number, limit: number): number | undefined {
  const { source } = scan;
  if (source.text.startsWith('//', position)) return skipLine(scan, position, limit);
  return source.text.startsWith('/*', position) ? source.find('*/', position + 2, limit)?.end : undefined;
}
