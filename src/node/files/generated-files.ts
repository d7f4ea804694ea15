import { readFileSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { hasBanner } from '../../core/text/banner.js';
import { toText } from './encoding.js';
import { attempt, errorCode, InputError } from './input-error.js';
import { removeAbandonedDrafts, replaceFiles } from './replace-files.js';

export interface GeneratedFile {
  readonly path: string;
  /** `undefined` for a file of ours that must go, as `grid.ts` must once it would shadow `grid.js`. */
  readonly content: string | undefined;
}

export interface Outcome {
  readonly changed: readonly GeneratedFile[];
  /** What an interrupted build had left. */
  readonly abandoned: readonly string[];
}

/** The files that differ from what is on disk. Line ends do not count, since git may have changed them. */
export function findStale(files: readonly GeneratedFile[]): GeneratedFile[] {
  return files.filter(({ path, content }) => {
    const current = readIfPresent(path);
    if (content === undefined) return current !== undefined && hasBanner(current, basename(path));
    if (current !== undefined && !hasBanner(current)) {
      throw new InputError(
        'gridwright did not write this file, and will not overwrite it. Move it, or choose another output folder.',
        {
          file: path,
        },
      );
    }
    return current?.replaceAll('\r\n', '\n') !== content;
  });
}

/** Brings generated files up to date, touching only those that changed and none that is the user's. */
export function writeGenerated(files: readonly GeneratedFile[]): Outcome {
  const changed = findStale(files);
  const folders = [...new Set(files.map(({ path }) => dirname(path)))];
  const abandoned = folders.flatMap((folder) =>
    attempt('written', folder, () => removeAbandonedDrafts(folder)),
  );
  if (!changed.length) return { changed, abandoned };

  replaceFiles(changed.flatMap(({ path, content }) => (content === undefined ? [] : { path, content })));
  for (const { path, content } of changed) {
    if (content === undefined) attempt('written', path, () => rmSync(path, { force: true }));
  }

  // There is no lock that a killed build could leave behind. If builds of two configs mix their files,
  // the one that ends last sees it here.
  const [overwritten] = findStale(files);
  if (overwritten) {
    throw new InputError('another build wrote something else here at the same time. Run the build again.', {
      file: overwritten.path,
    });
  }
  return { changed, abandoned };
}

function readIfPresent(path: string): string | undefined {
  return attempt('written', path, () => {
    try {
      return toText(readFileSync(path));
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return undefined;
      throw error;
    }
  });
}
