import fs from 'node:fs';
import nodeModule, { createRequire, isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as gridwright from '../../index.js';
import { isInstalled } from '../files/folders.js';
import type { Sources } from '../files/sources.js';
import { resolveInNode } from './ask-node.js';

export type Exports = Readonly<Record<string, unknown>>;

/** What a bundled config calls, as `__host`, for all that a bundle cannot do itself. */
export interface Host {
  /** Stand-ins for some modules. Those of Node tell `sources` what the config reads. */
  readonly modules: Readonly<Record<string, object>>;
  /** What a module can ask about its own place. */
  readonly scopeOf: (file: string) => object;
}

type Importer = (specifier: string, importer: string, sources: Sources) => Promise<Exports>;

export const tracedBuiltins = ['fs', 'fs/promises', 'module'];

export function createHost(sources: Sources, importModule: Importer): Host {
  const traced =
    (read: (path: never, ...rest: never[]) => unknown) =>
    (path: unknown, ...rest: never[]): unknown => {
      if (typeof path === 'string') sources.note(resolve(path));
      if (path instanceof URL && path.protocol === 'file:') sources.note(fileURLToPath(path));
      return read(path as never, ...rest);
    };
  const promises = override(fs.promises, { readFile: traced(fs.promises.readFile) });
  const readers = ['readFile', 'readFileSync', 'readdirSync', 'existsSync'] as const;

  return {
    modules: {
      gridwright,
      fs: override(fs, { promises, ...Object.fromEntries(readers.map((name) => [name, traced(fs[name])])) }),
      'fs/promises': promises,
      module: override(nodeModule, { createRequire: (from: string | URL) => tracedRequire(from, sources) }),
    },
    scopeOf: (file) => {
      const url = pathToFileURL(file).href;
      const resolveUrl = (specifier: string): string =>
        /^(?:\.{0,2}\/|\w+:)/.test(specifier) ? new URL(specifier, url).href : resolveInNode(specifier, file);
      return {
        meta: { url, filename: file, dirname: dirname(file), resolve: resolveUrl },
        require: tracedRequire(file, sources),
        import: (specifier: unknown) => importModule(`${specifier}`, file, sources),
      };
    },
  };
}

function override<Original extends object>(original: Original, members: Exports): Original {
  return new Proxy(original, {
    get: (target, key) => Reflect.get(Object.hasOwn(members, key) ? members : target, key),
  });
}

/** Node's `require`, which here keeps no copy of the project's files, so that the next run sees their edits. */
function tracedRequire(from: string | URL, sources: Sources): NodeJS.Require {
  const require = createRequire(from);
  const forget = (file: string): void => {
    const loaded = require.cache[file];
    sources.note(file);
    if (!loaded || isInstalled(file)) return;
    delete require.cache[file];
    for (const child of loaded.children) forget(child.filename);
  };
  return new Proxy(require, {
    apply: (_require, _this, [specifier]: [string]) => {
      if (specifier === 'gridwright') return gridwright;
      try {
        return require(specifier);
      } finally {
        if (!isBuiltin(specifier)) forget(require.resolve(specifier));
      }
    },
  });
}
