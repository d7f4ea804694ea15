import type { Viewport } from './data.js';
import { mediaQuery } from './query.js';
import { reject } from './reject.js';
import type { Media } from './types.js';

/** Makes `media`. */
export function createMedia<Name extends string>(viewport: Viewport<Name>): Media<Name> {
  const { names } = viewport;
  const indexOf = (name: Name, first = 0): number =>
    names.includes(name, first) ? names.indexOf(name) : reject(name, 'a breakpoint', names.slice(first));
  return {
    from: (name) => mediaQuery(viewport, indexOf(name), names.length),
    below: (name) => mediaQuery(viewport, 0, indexOf(name)),
    only: (name) => mediaQuery(viewport, indexOf(name), indexOf(name) + 1),
    between: (from, below) => mediaQuery(viewport, indexOf(from), indexOf(below, indexOf(from) + 1)),
  };
}
