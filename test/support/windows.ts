import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { win32 } from 'node:path';
import { build } from 'esbuild';
import { root } from './project.js';

/**
 * Loads some of the source as if on Windows, with `path.win32` for `node:path`. The disk ignores case, and
 * holds `files`, which are empty.
 */
export async function loadOnWindows(contents, { cwd, files = [] }) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: `${root}/src` },
    bundle: true,
    write: false,
    platform: 'node',
    packages: 'external',
    logLevel: 'error',
  });
  const real = createRequire(import.meta.url);
  const resolve = (...parts) => win32.resolve(cwd, ...parts);
  const exists = (path) => files.some((file) => file.toLowerCase() === resolve(path).toLowerCase());
  const modules = {
    'node:path': { ...win32, resolve, relative: (from, to) => win32.relative(resolve(from), resolve(to)) },
    'node:fs': {
      existsSync: exists,
      statSync: (path) => (exists(path) ? statSync(`${root}/package.json`, { bigint: true }) : undefined),
      readFileSync: () => '',
    },
  };
  const module = { exports: {} };
  const process = { ...globalThis.process, platform: 'win32', cwd: () => cwd };
  new Function('module', 'require', 'process', outputFiles[0].text)(
    module,
    (name) => modules[name] ?? real(name),
    process,
  );
  return module.exports;
}
