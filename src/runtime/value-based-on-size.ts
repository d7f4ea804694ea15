import { createIndexReader } from './current-breakpoint.js';
import type { Viewport } from './data.js';
import { indexAt } from './index-at.js';
import { reject } from './reject.js';
import type { ValueBasedOnSize } from './types.js';

/** Makes `valueBasedOnSize`. */
export function createValueBasedOnSize<Name extends string>(
  viewport: Viewport<Name>,
): ValueBasedOnSize<Name> {
  const names: readonly string[] = viewport.names;
  const readIndex = createIndexReader(viewport);
  return (values: Record<string, unknown>, at?: string | number | null) => {
    const current = at == null ? readIndex() : indexAt(viewport, at);
    for (const name in values) {
      if (name && !names.includes(name)) reject(name, 'a breakpoint', names);
    }
    const given = ['', ...names].filter((name) => values[name] !== undefined);
    const nearest = given.findLast((name) => names.indexOf(name) <= current) ?? given[0];
    return values[nearest ?? reject(nearest, 'a breakpoint', names)] as never;
  };
}
