// The paths in and of stylesheets, for the plugins.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { toText } from '../files/encoding.js';
import { projectFoldersUpFrom } from '../files/folders.js';
import { wayFrom } from '../files/paths.js';

/** The folders in which a stylesheet's config may be, nearest first. A bundler's id may end in a query. */
export function foldersAbove(id: string | undefined): string[] {
  return id === undefined ? [] : projectFoldersUpFrom(dirname(id.replace(/\?.*/s, '')));
}

/** The file that `@import` names in the file `importer`: one beside it, or else a package's. */
export function findImport(specifier: string, importer: string): string | undefined {
  const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  const beside = resolve(dirname(importer), specifier);
  try {
    return [beside, `${beside}.css`].find(isFile) ?? createRequire(resolve(importer)).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** A bundler may make a stylesheet up, and give it a path at which there is no file. */
export function readIfOnDisk(file: string): string | undefined {
  return existsSync(file) ? toText(readFileSync(file)) : undefined;
}

/** Rewrites a path that stands in the file `from` for the file `to`. A URL, an alias or a package stays as it is. */
export function rebase(path: string, from: string, to: string): string {
  const [, name = '', suffix = ''] = /^([^?#]*)(.*)$/s.exec(path) ?? [];
  const target = resolve(dirname(from), name);
  const isRelative = /^\.\.?(?:\/|$)/.test(name) || (name && !isAbsolute(name) && existsSync(target));
  if (!isRelative) return path;
  const way = wayFrom(dirname(to), target);
  return (way === undefined ? target.replaceAll(sep, '/') : `./${way}`) + suffix;
}
