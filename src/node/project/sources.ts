import { readdirSync, readFileSync, statSync } from 'node:fs';
import { toText } from '../files/encoding.js';
import { attempt } from '../files/input-error.js';

/**
 * All that loading a config looked at, as it was then. Comparing content, rather than listening for
 * events, misses no edit: not one made during the load, nor a save by rename, nor a folder made anew.
 */
export class Sources {
  readonly #seen = new Map<string, string | undefined>();
  readonly #files = new Set<string>();

  /** The files that were read. */
  get files(): string[] {
    return [...this.#files];
  }

  read(path: string): string {
    this.note(path);
    const text = toText(attempt('read', path, () => readFileSync(path)));
    this.#files.add(path);
    return text;
  }

  /** Remembers what is at a path: a file, a folder's names, or nothing. Returns whether something is. */
  note(path: string): boolean {
    if (!this.#seen.has(path)) this.#seen.set(path, snapshot(path));
    return this.#seen.get(path) !== undefined;
  }

  haveChanged(): boolean {
    return [...this.#seen].some(([path, content]) => snapshot(path) !== content);
  }
}

function snapshot(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? readdirSync(path).join('/') : readFileSync(path, 'latin1'));
  } catch {
    // It is there and cannot be read, which `read` will report.
    return '';
  }
}
