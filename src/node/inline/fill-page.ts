import { createLocator } from '../../core/text/position.js';
import { findSlots } from '../../templates/inline/find-slots.js';
import { decode, detectEncoding, encode } from '../files/encoding.js';
import { InputError } from '../files/input-error.js';

export interface FilledPage {
  readonly bytes: Buffer;
  readonly css: string;
}

/** A page with its rules in each `<style data-grid>`, and every other byte as it was. `undefined` if it has none. */
export function fillPage(
  page: Buffer,
  file: string,
  cssFor: (html: string) => string,
): FilledPage | undefined {
  const encoding = detectEncoding(page);
  const html = decode(page, encoding);
  const slots = findSlots(html);
  if (!slots.length) return undefined;

  // The page without the slots, so that the rules of an earlier run do not count as used.
  const pieces: string[] = [];
  let position = 0;
  for (const { start, end } of slots) {
    if (end === undefined) {
      throw new InputError('this <style data-grid> needs a </style> before the next tag', {
        file,
        ...createLocator(html)(start),
      });
    }
    pieces.push(html.slice(position, start));
    position = end;
  }
  pieces.push(html.slice(position));

  const css = cssFor(pieces.join(''));
  // UTF-16 that was cut short ends in half a character, which no string can hold.
  const oddByte = page.subarray(encoding.startsWith('utf16') ? page.length & ~1 : page.length);
  return { bytes: Buffer.concat([encode(pieces.join(css), encoding), oddByte]), css };
}
