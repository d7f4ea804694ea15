import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { toText } from '../files/encoding.js';
import { attempt } from '../files/input-error.js';
import type { EntryFilter } from '../files/search-folder.js';

/** The rules of one `.gitignore`, whose paths start at its folder. */
interface RuleFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/** What holds for the entries of a folder. */
interface FolderRules {
  /** Whether the folder itself is ignored, and with it all that is inside. */
  readonly isIgnored: boolean;
  /** The nearest first, since it has the last word. */
  readonly files: readonly RuleFile[];
}

/** As git does by default, on the file systems that are usual for each system. */
const options = {
  ignorecase: process.platform === 'win32' || process.platform === 'darwin',
  allowRelativePaths: true,
};

/**
 * Makes a function that says whether git's rules ignore a path. They are read from the root of its
 * repository downward, or outside any from `top` downward.
 */
export function createGitIgnore(top: string): EntryFilter {
  const known = new Map<string, FolderRules>();

  function rulesIn(folder: string): FolderRules {
    const rules = known.get(folder) ?? readRules(folder);
    known.set(folder, rules);
    return rules;
  }

  function readRules(folder: string): FolderRules {
    const isRoot = existsSync(join(folder, '.git'));
    const inherits = !isRoot && (isInside(top, folder) || isInRepository(dirname(folder)));
    const outer = inherits ? rulesIn(dirname(folder)).files : [];
    if (isIgnoredBy(outer, folder, true) || (inherits && rulesIn(dirname(folder)).isIgnored)) {
      return { isIgnored: true, files: [] };
    }
    const own = ['.gitignore', ...(isRoot ? ['.git/info/exclude'] : [])].flatMap((name) =>
      read(folder, name),
    );
    return { isIgnored: false, files: [...own, ...outer.map((file) => admitting(folder, file))] };
  }

  return (path, isFolder) => {
    const { isIgnored, files } = rulesIn(dirname(path));
    return isIgnored || isIgnoredBy(files, path, isFolder);
  };
}

function isIgnoredBy(files: readonly RuleFile[], path: string, isFolder: boolean): boolean {
  for (const { folder, rules } of files) {
    const { ignored, unignored } = rules.test(pathFrom(folder, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** An outer file would go on ignoring all that is in a folder which a nearer one has let back in. */
function admitting(inner: string, file: RuleFile): RuleFile {
  const path = `${pathFrom(file.folder, inner)}/`;
  if (!file.rules.ignores(path)) return file;
  const rule = `!/${path.replace(/[\\*?[]/g, '\\$&')}`;
  return { ...file, rules: ignore(options).add(file.rules).add(rule) };
}

function read(folder: string, name: string): RuleFile[] {
  const path = join(folder, name);
  if (!existsSync(path)) return [];
  return [{ folder, rules: ignore(options).add(toText(attempt('read', path, () => readFileSync(path)))) }];
}

function pathFrom(folder: string, path: string): string {
  return path.slice(folder.endsWith(sep) ? folder.length : folder.length + 1).replaceAll(sep, '/');
}

function isInside(folder: string, path: string): boolean {
  return path !== folder && path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function isInRepository(folder: string): boolean {
  return existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)));
}
