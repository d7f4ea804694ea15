import { reject } from './reject.js';
import { joinClasses } from './series.js';

export type Options = Readonly<Record<string, unknown>>;

/** The helper behind each option, in the order of their classes. One that is switched off is missing. */
export type OptionHelpers = Record<string, ((value: unknown) => string) | undefined>;

export function optionClasses(helpers: OptionHelpers, options: Options): string {
  const keys = Object.keys(helpers).filter((key) => helpers[key]);
  for (const key in options) {
    if (options[key] != null && !keys.includes(key)) reject(key, 'an option', keys);
  }
  return keys.reduce((text, key) => joinClasses(text, helpers[key]?.(options[key]) ?? ''), '');
}
