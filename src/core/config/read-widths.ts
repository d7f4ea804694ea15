import type { Length, Width } from '../grid/grid.js';
import type { Field } from './field.js';
import { isUsableName, readLength, readResponsive } from './read-values.js';

const mostWidths = 24;

export function readWidths(field: Field, breakpoints: readonly string[]): Width[] {
  const entries = field.entries("an object of lengths by name, such as { pane: '15rem' }");
  if (entries.length > mostWidths) field.reject(`at most ${mostWidths} widths, not ${entries.length}`);

  return entries.slice(0, mostWidths).flatMap(([name, entry]) => {
    const lengths = readResponsive(entry, breakpoints, readLength);
    const first = lengths.find((length) => length !== undefined);
    if (!isUsableName(name, entry) || !first) return [];
    return { name, values: lengths.map((length): Length => length ?? first) };
  });
}
