import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { isBinary } from './encoding.js';
import { attempt, InputError } from './input-error.js';

const largestFile = 50 * 1024 * 1024;

/**
 * The text files that some paths name, each once and in order. A folder stands for the files under it
 * that match `inFolders`. Folders and globs leave out `node_modules` and hidden files.
 */
export function findTextFiles(paths: readonly string[], inFolders: string): string[] {
  const files = paths.flatMap((path) => {
    const found = expand(path, inFolders);
    if (!found.length) throw new InputError(`No file matches '${path}'.`);
    return found;
  });
  // Every size is known before the first file is read, so a refusal comes at once and changes nothing.
  return [...new Set(files)].filter((file) => attempt('read', file, () => isReadableText(file)));
}

/** As much of a path as exists is taken as written: `app/(shop)/[slug]` is a name, not a glob. */
function expand(path: string, inFolders: string): string[] {
  if (existsSync(path)) {
    const stats = statSync(path);
    if (stats.isDirectory()) return glob(inFolders, path);
    return stats.isFile() ? [resolve(path)] : [];
  }
  const segments = path.replaceAll(sep, '/').split('/');
  const folderOf = (count: number): string => (count ? `${segments.slice(0, count).join('/')}/` : '.');
  const depth = segments.findLastIndex((_, count) => existsSync(folderOf(count)));
  const pattern = segments.slice(depth).join('/');
  return isDynamicPattern(pattern) ? glob(pattern, folderOf(depth)) : [];
}

function glob(pattern: string, cwd: string): string[] {
  const options = { cwd, absolute: true, expandDirectories: false, ignore: ['**/node_modules/**'] };
  return globSync(pattern, options)
    .sort()
    .map((file) => resolve(file));
}

function isReadableText(file: string): boolean {
  const head = Buffer.alloc(8192);
  const descriptor = openSync(file, 'r');
  try {
    if (isBinary(head.subarray(0, readSync(descriptor, head)))) return false;
  } finally {
    closeSync(descriptor);
  }
  if (statSync(file).size > largestFile) {
    throw new InputError('this file is over the limit of 50 MB', { file });
  }
  return true;
}
