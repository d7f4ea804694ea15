import { joinSlots, toSlots } from './slots.js';

type Helper = (value: unknown) => string;

/** Makes a function that adds the classes of some options to `text`, in the order of `keys`. */
export function createOptions(
  keys: string[],
  helpers: Helper[],
): (text: string, options?: object | null) => string {
  return (text, options) =>
    options
      ? joinSlots(toSlots({ ...options }, keys, 'an option'), (value, index) => helpers[index]?.(value), text)
      : text;
}
