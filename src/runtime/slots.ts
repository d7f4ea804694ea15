import { reject } from './reject.js';

/**
 * Spreads an object over an array in the order of `keys`, with a hole for each key that has no value.
 * Anything but an object is the value of the first key.
 */
export function toSlots(input: unknown, keys: readonly string[], noun = 'a breakpoint'): unknown[] {
  if (typeof input !== 'object') return input === undefined ? [] : [input];
  const slots: unknown[] = [];
  for (const key in input) {
    const value: unknown = input[key as keyof typeof input];
    if (value != null) {
      const index = keys.indexOf(key);
      if (index < 0) reject(key, noun, keys);
      slots[index] = value;
    }
  }
  return slots;
}

/** Adds the classes of each slot to `text`. */
export function joinSlots(
  slots: unknown[],
  spell: (value: unknown, index: number) => string | undefined,
  text = '',
): string {
  return slots.reduce<string>((left, value, index) => {
    const right = spell(value, index);
    return left && right ? `${left} ${right}` : right || left;
  }, text);
}
