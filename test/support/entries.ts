import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { root } from './project.js';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `gridwright${path.slice(1)}`);

/** A module that loads each entry both ways. A plugin must be what `require` returns. */
export const compareEntries = `import assert from 'node:assert'; import { createRequire } from 'node:module';
  for (const entry of ${JSON.stringify(entries)}) {
    const [imported, required] = [await import(entry), createRequire(import.meta.url)(entry)];
    for (const [name, value] of Object.entries(imported)) assert.equal(typeof required[name], typeof value, name);
    if (imported.default) assert.equal(required, required.default);
    console.log(entry, Object.keys(imported).length > 0);
  }`;

export const entriesAgree = {
  code: 0,
  stderr: '',
  stdout: entries.map((entry) => `${entry} true\n`).join(''),
};

/** TypeScript that imports each entry, and gives each plugin a right option and then a wrong one. */
export const useEntries = `import postcss, { type PluginOptions } from 'gridwright/postcss'; import vite from 'gridwright/vite';
  const options: PluginOptions = { config: { columns: 16 } }; postcss(options); vite(options);
  postcss({ config: 16 });
  vite({ config: 16 });
  ${entries
    .map((entry, index) => `export * as entry${index} from '${entry}';`)
    .filter((line) => !/postcss|vite/.test(line))
    .join('\n')}`;

export const wrongOptions = (file) =>
  [3, 4].map((line) => ({ file, line, message: expect.stringContaining('GridConfig') }));
