import { isUtf8 } from 'node:buffer';

/** `latin1` stands for every one-byte code page: it keeps each byte, and they all agree on ASCII. */
export type Encoding = 'utf8' | 'latin1' | 'utf16le' | 'utf16be';

const byteOrderMark = '\uFEFF';

/** Tells the encoding from a byte-order mark, or else from the bytes themselves. */
export function detectEncoding(bytes: Buffer): Encoding {
  return detectUtf16(bytes) ?? (isUtf8(bytes) ? 'utf8' : 'latin1');
}

function detectUtf16(bytes: Buffer): Encoding | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf16le';
  if (first === 0xfe && second === 0xff) return 'utf16be';
  // Code and markup start with ASCII, of which UTF-16 leaves every other byte empty.
  if (first && second === 0 && third && fourth === 0) return 'utf16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf16be';
  return undefined;
}

/** Decodes every byte, the byte-order mark too, so that `encode` gives the same bytes back. */
export function decode(bytes: Buffer, encoding: Encoding): string {
  if (encoding !== 'utf16be') return bytes.toString(encoding);
  return Buffer.from(bytes.subarray(0, bytes.length & ~1))
    .swap16()
    .toString('utf16le');
}

export function encode(text: string, encoding: Encoding): Buffer {
  return encoding === 'utf16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, encoding);
}

/** The text of a file as an editor shows it. */
export function toText(bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  // One stray byte does not make the accents of a UTF-8 file into two characters each.
  const isMostlyUtf8 = encoding === 'latin1' && /[^\p{ASCII}\uFFFD]/u.test(bytes.toString('utf8'));
  const text = decode(bytes, isMostlyUtf8 ? 'utf8' : encoding);
  return text.startsWith(byteOrderMark) ? text.slice(1) : text;
}

/** Whether the start of a file is that of something other than text. */
export function isBinary(head: Buffer): boolean {
  return decode(head, detectUtf16(head) ?? 'latin1').includes('\0');
}
