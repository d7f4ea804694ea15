import { existsSync, readFileSync, statSync } from 'node:fs';
import { toText } from './encoding.js';
import { attempt } from './input-error.js';

/** The text of a file, or `undefined` if nothing or a folder has that path. */
export function readIfFile(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  return attempt('read', path, () => (statSync(path).isFile() ? toText(readFileSync(path)) : undefined));
}
