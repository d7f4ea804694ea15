import { readFileSync } from 'node:fs';
import { toText } from '../files/encoding.js';
import { findUp } from '../files/folders.js';

/** The packages that the nearest `package.json` lists, in any of its groups. */
export async function listedPackages(folder: string): Promise<ReadonlySet<string>> {
  const file = findUp('package.json', folder);
  if (file === undefined) return new Set();
  // This parser gives what it can of a broken file, which is not ours to complain about.
  const { parse } = await import('jsonc-parser');
  const manifest: Record<string, object | undefined> = parse(toText(readFileSync(file))) ?? {};
  const groups = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
  return new Set(groups.flatMap((group) => Object.keys(manifest[group] ?? {})));
}
