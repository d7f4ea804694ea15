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
  return (input: unknown, at?: string | number | null) => {
    const current = at == null ? readIndex() : indexAt(viewport, at);
    if (typeof input !== 'object' || !input) return input as never;
    const values = input as Record<string, unknown>;
    for (const name in values) {
      if (name && !names.includes(name)) reject(name, 'a breakpoint', names);
    }
    const isSet = (name: string): boolean => values[name] !== undefined;
    const atOrBelow = names.findLast((name, index) => index <= current && isSet(name));
    const nearest = atOrBelow ?? ['', ...names].find(isSet) ?? reject('{}', 'a breakpoint', names);
    return values[nearest] as never;
  };
}
