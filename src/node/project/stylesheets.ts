// The paths in and of stylesheets, for the plugins.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { toText } from '../files/encoding.js';
import { projectFoldersUpFrom } from '../files/folders.js';
import { wayFrom } from '../files/paths.js';

/** The folders in which a stylesheet's config may be, nearest first. A bundler's id may end in a query. */
export function foldersAbove(id: string | undefined): string[] {
  return id === undefined ? [] : projectFoldersUpFrom(dirname(id.replace(/\?.*/s, '')));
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
