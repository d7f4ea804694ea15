import type { Value } from '../../runtime/data.js';
import type { Field } from './field.js';
import { isUsableName, readLength } from './read-values.js';

const mostSpacers = 64;

export function readSpacers(field: Field): Map<Value, string> {
  const { value } = field;
  const keys = Array.isArray(value)
    ? Array.from({ length: Math.min(value.length, mostSpacers + 1) }, (_, index) => `${index}`)
    : field.entries('an array of lengths, or an object of lengths by name').map(([key]) => key);
  if (keys.length > mostSpacers || (keys.length === 0 && (field.isObject || Array.isArray(value)))) {
    field.reject(`from 1 to ${mostSpacers} spacers`);
  }

  const spacers = new Map<Value, string>();
  for (const key of keys.slice(0, mostSpacers)) {
    const entry = field.get(key);
    const length = readLength(entry);
    if (isUsableName(key, entry) && length) {
      spacers.set(/^(?:0|[1-9]\d{0,8})$/.test(key) ? Number(key) : key, length.css);
    }
  }
  return spacers;
}
