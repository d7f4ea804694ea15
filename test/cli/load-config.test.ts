import { describe, expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { createProject, savedAs } from '../support/project.js';

const sixteen = compileGrid({ columns: 16 }).css();

async function expectSixteenColumns(files, ...flags) {
  const project = createProject(files, []);
  expect(await project.run('build', '--out', 'out', ...flags)).toMatchObject({ code: 0, stderr: '' });
  expect(project.read('out/grid.css')).toContain(sixteen);
}

const esm = "import { defineGrid } from 'gridwright';\nexport default defineGrid({ columns: 16 });";
const commonJs =
  "const { defineGrid } = require('gridwright');\nmodule.exports = defineGrid({ columns: 16 });";

test.each([
  ['module', 'ts', esm],
  ['commonjs', 'ts', esm],
  ['commonjs', 'mts', esm],
  ['module', 'cts', "import grid = require('gridwright');\nexport = grid.defineGrid({ columns: 16 });"],
  ['module', 'js', esm],
  ['commonjs', 'js', commonJs],
  ['commonjs', 'mjs', esm],
  ['module', 'cjs', commonJs],
  ['module', 'cjs', 'exports.__esModule = true; exports.default = { columns: 16 };'],
])('in a %s project it loads grid.config.%s', (type, extension, text) =>
  expectSixteenColumns({ 'package.json': JSON.stringify({ type }), [`grid.config.${extension}`]: text }),
);

test('a config may import files, JSON, aliases and packages, await, and read beside itself', () =>
  expectSixteenColumns({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./design/*"] } } }',
    'design/one.ts':
      "import { readFileSync } from 'node:fs';\nexport const one: number = +readFileSync(new URL('one.txt', import.meta.url), 'utf8');",
    'design/one.txt': '1',
    'design/two.json': '// A comment.\n{ "two": 2, }',
    'design/five.cjs': "module.exports = +require('fs').readFileSync(__dirname + '/five.txt', 'utf8');",
    'design/five.txt': '5',
    'node_modules/eight/index.js': 'exports.eight = 8;',
    'grid.config.ts': `import { one } from '@/one'; import data from './design/two.json'; import five from './design/five.cjs';
      import { eight } from 'eight'; export default { columns: await Promise.resolve(one + data.two + five + eight) };`,
  }));

test('a config may leave a timer running', () =>
  expectSixteenColumns({ 'grid.config.ts': `${esm}\nsetInterval(() => {}, 1000);` }));

test('an extension may be in capitals', () =>
  expectSixteenColumns({ 'GRID.TS': `${esm}\ntype Unused = 1;` }, '--config', 'GRID.TS'));

test('a stray byte in a comment does no harm', () =>
  expectSixteenColumns({
    'grid.config.json': Buffer.concat([Buffer.from('\uFEFF{ "columns": 16 } // é'), Buffer.of(0xe9)]),
  }));

describe.each(Object.entries(savedAs))('saved as %s', (_, save) => {
  test('a JSON config with comments, trailing commas and numbers as strings', () =>
    expectSixteenColumns({
      'grid.config.json': save('{\n  // Café: 5 €\n  "columns": "16", /* wide */\n}\n'),
    }));

  test('a TypeScript config and its import', () =>
    expectSixteenColumns({
      'grid.config.ts': save(
        "// Café\nimport { columns } from './tokens.js';\nexport default { columns, };\n",
      ),
      'tokens.ts': save('export const columns: number = 16; // 5 €\n'),
    }));
});

test.each([
  [
    { 'grid.config.ts': '\n\nexport default { columns: 12,, };' },
    /^grid\.config\.ts:3:30: Expected identifier/,
  ],
  [{ 'grid.config.ts': "export { default } from './a';", 'a.ts': '\nexport default {' }, /^a\.ts:2:\d+: /],
  [
    { 'grid.config.json': '{\r\n  "columns": 12\r\n  "gutter": 8\r\n}' },
    /^grid\.config\.json:3:3: syntax error in JSON: comma expected/,
  ],
  [{ 'grid.config.json': '' }, /^grid\.config\.json:1:1: syntax error in JSON: value expected/],
  [{ 'grid.config.json': '{ "__proto__": { "columns": 4 } }' }, /__proto__: .*no such key/],
  [
    { 'grid.config.json': '{ "gutter": 8,\n "gutter": 9 }' },
    /^grid\.config\.json:2:2: "gutter" is set twice/,
  ],
  [
    { 'grid.config.ts': "import './gone'; export default {};" },
    /^grid\.config\.ts:1:8: Could not resolve "\.\/gone"/,
  ],
  [
    { 'grid.config.ts': "throw new Error('no tokens'); export default {};" },
    /^grid\.config\.ts:1: the config threw an error: no tokens/,
  ],
  [
    { 'grid.config.mjs': 'export default await new Promise(() => {});' },
    /awaits something that never happens/,
  ],
  [
    {
      'grid.config.ts': "export { default } from './mes données';",
      'mes données.ts': '\n\nexport default defineGrid({});',
    },
    /^mes données\.ts:3: the config threw an error: defineGrid is not defined/,
  ],
  [{ 'grid.config.mjs': 'throw null; export default {};' }, /threw an error: null/],
  [{ 'grid.config.ts': 'export const config = {};' }, /^grid\.config\.ts: the config has no default export/],
  [{ 'grid.config.cjs': 'const config = { columns: 16 };' }, /no default export/],
  [{ 'grid.config.ts': 'export default () => ({});' }, /got a function; expected an object/],
  [
    { 'grid.config.ts': esm, 'grid.config.json': '{}' },
    /more than one config: grid\.config\.ts and grid\.config\.json.*--config/,
  ],
])('%j gets a clear message and no stack', async (files, message) => {
  const { code, stderr } = await createProject(files).run('build');
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at |data:/m);
});

test.each([
  ['gone.ts', 'gone.ts: cannot be read: there is no such file or folder'],
  ['folder', 'folder: cannot be read: it is a folder'],
  ['grid.yaml', 'must end in .ts, .mts'],
])('--config %s is refused', async (path, message) => {
  const project = createProject({ 'grid.yaml': 'columns: 12', 'folder/a': '' });
  expect(await project.run('build', '--config', path)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
});
