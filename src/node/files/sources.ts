import { type BigIntStats, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { toText } from './encoding.js';
import { attempt } from './input-error.js';

export interface Snapshot {
  readonly kind: 'file' | 'folder' | 'missing' | 'other';
  /** A file's bytes, one to a character, or a folder's names. */
  readonly content?: string;
  /** While `stampOf` still gives this, the content is the same. */
  readonly stamp?: string | undefined;
}

/**
 * All that loading a config looked at, as it was then. Comparing with the disk, rather than listening for
 * events, misses no edit: not one made during the load, nor a save by rename, nor a folder made anew.
 */
export class Sources {
  /** Plain data, so that another process can go on from it. */
  readonly seen: Map<string, Snapshot>;
  readonly #modules = new Set<string>();
  readonly #listed = new Set<string>();

  constructor(seen = new Map<string, Snapshot>()) {
    this.seen = seen;
  }

  /** The files that were there. */
  get files(): string[] {
    return this.#pathsOf('file');
  }

  /** The folders whose names the config asked for. */
  get folders(): string[] {
    return this.#pathsOf('folder').filter((path) => this.#listed.has(path));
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
    const { kind, content = '' } = this.#see(path);
    this.#modules.add(path);
    return toText(
      kind === 'file' ? Buffer.from(content, 'latin1') : attempt('read', path, () => readFileSync(path)),
    );
  }

  /** Remembers what is at a path: a file, a folder's names, or nothing. Returns whether something is. */
  note(path: string): boolean {
    return this.#see(path).kind !== 'missing';
  }

  /** The same for a folder that the config lists. Returns whether it is one. */
  noteListing(folder: string): boolean {
    this.#listed.add(folder);
    return this.#see(folder).kind === 'folder';
  }

  /** Reads only what has a new date or size. A save that changes nothing does not count. */
  haveChanged(): boolean {
    for (const [path, before] of this.seen) {
      const now = snapshot(path, before);
      if (now.kind !== before.kind || now.content !== before.content) return true;
      this.seen.set(path, now);
    }
    return false;
  }

  #see(path: string): Snapshot {
    const seen = this.seen.get(path) ?? snapshot(path);
    this.seen.set(path, seen);
    return seen;
  }

  #pathsOf(kind: Snapshot['kind']): string[] {
    return [...this.seen].flatMap(([path, seen]) => (seen.kind === kind ? path : []));
  }
}

function snapshot(path: string, before?: Snapshot): Snapshot {
  try {
    const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
    if (!stats) return { kind: 'missing' };
    const stamp = stampOf(stats);
    if (stamp && stamp === before?.stamp) return before;
    if (stats.isDirectory()) return { kind: 'folder', content: readdirSync(path).join('/'), stamp };
    return stats.isFile()
      ? { kind: 'file', content: readFileSync(path, 'latin1'), stamp }
      : { kind: 'other' };
  } catch {
    // If it is there and cannot be read, `read` will report that.
    return { kind: existsSync(path) ? 'other' : 'missing' };
  }
}

/** Two writes within one tick of the disk's clock get the same date, so one that is this new has no stamp yet. */
function stampOf({ ino, size, mtimeNs, ctimeNs, mtimeMs, ctimeMs }: BigIntStats): string | undefined {
  // FAT and HFS+ keep whole seconds, or every second one.
  const tick = mtimeMs % 1000n ? 20 : 2000;
  const isNew = [mtimeMs, ctimeMs].some((date) => Math.abs(Date.now() - Number(date)) <= tick);
  return isNew ? undefined : `${ino} ${size} ${mtimeNs} ${ctimeNs}`;
}
