import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { toText } from './encoding.js';
import { attempt } from './input-error.js';

interface Snapshot {
  readonly kind: 'file' | 'folder' | 'missing' | 'other';
  /** A file's bytes, or a folder's names. */
  readonly content?: string;
}

/**
 * All that loading a config looked at, as it was then. Comparing content, rather than listening for
 * events, misses no edit: not one made during the load, nor a save by rename, nor a folder made anew.
 */
export class Sources {
  readonly #seen = new Map<string, Snapshot>();
  readonly #modules = new Set<string>();

  /** The files that were there. */
  get files(): string[] {
    return this.#pathsOf('file');
  }

  /** The paths at which a file would have made a difference. */
  get missing(): string[] {
    return this.#pathsOf('missing');
  }

  /** Whether a file is the config or a module that it imports. */
  isModule(path: string): boolean {
    return this.#modules.has(path);
  }

  read(path: string): string {
    this.note(path);
    this.#modules.add(path);
    return toText(attempt('read', path, () => readFileSync(path)));
  }

  /** Remembers what is at a path: a file, a folder's names, or nothing. Returns whether something is. */
  note(path: string): boolean {
    const seen = this.#seen.get(path) ?? snapshot(path);
    this.#seen.set(path, seen);
    return seen.kind !== 'missing';
  }

  haveChanged(): boolean {
    return [...this.#seen].some(([path, before]) => {
      const now = snapshot(path);
      return now.kind !== before.kind || now.content !== before.content;
    });
  }

  #pathsOf(kind: Snapshot['kind']): string[] {
    return [...this.#seen].flatMap(([path, seen]) => (seen.kind === kind ? path : []));
  }
}

function snapshot(path: string): Snapshot {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return { kind: 'folder', content: readdirSync(path).join('/') };
    if (stats?.isFile()) return { kind: 'file', content: readFileSync(path, 'latin1') };
    return { kind: stats ? 'other' : 'missing' };
  } catch {
    // If it is there and cannot be read, `read` will report that.
    return { kind: existsSync(path) ? 'other' : 'missing' };
  }
}
