// Users commit what gridwright writes, so the stored files are never made again: they must work as they are.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect } from 'vitest';
import { root } from './project.js';

/** Reads what a release wrote: `'v1'` or `'v2'`. */
export function release(version) {
  const folder = join(root, 'test/fixtures/stored', version);
  const stored = (path) => readFileSync(join(folder, path), 'utf8');
  /** The files of a stored folder, as those of a project's folder `into`. */
  const filesIn = (path, into, pattern = /./) =>
    Object.fromEntries(
      readdirSync(join(folder, path))
        .filter((name) => pattern.test(name))
        .map((name) => [into + name, stored(`${path}/${name}`)]),
    );
  return { stored, filesIn };
}

/** Runs a module that may import TypeScript, and returns what it prints as JSON. */
export async function evaluate(project, contents) {
  buildSync({
    stdin: { contents, resolveDir: project.folder },
    outfile: project.path('main.mjs'),
    bundle: true,
    packages: 'external',
    format: 'esm',
    banner: {
      js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
    },
  });
  const { stdout, stderr } = await project.node('main.mjs');
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** The names in the type `GridClass` of a helper file. */
export const classesOf = (source) => source.split('export type GridClass')[1].match(/(?<=')[\w-]+(?=')/g);

/** An inlined page, less the rules in its slot. */
export const withoutRules = (page) => page.replace(/(?<=nonce="r4nd0m">).*(?=<\/style>)/, '');
