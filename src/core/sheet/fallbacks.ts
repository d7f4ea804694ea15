import type { Declarations } from '../families/family.js';

/** The values to declare for a property, in order: first those for browsers that do not know the last. */
export function spellingsOf(property: string, value: string): string[] {
  const isStretch = value === 'stretch' && property.endsWith('width');
  return isStretch ? ['-moz-available', '-webkit-fill-available', value] : [value];
}

/** The declarations to print, in which a property may come more than once. */
export function withFallbacks(declarations: Declarations): [property: string, value: string][] {
  return Object.entries(declarations).flatMap(([property, value]) =>
    spellingsOf(property, value).map((spelling): [string, string] => [property, spelling]),
  );
}
