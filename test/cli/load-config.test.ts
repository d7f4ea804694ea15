import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { bin, createProject, root, savedAs } from '../support/project.js';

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

const compiled = (value) =>
  `Object.defineProperty(exports, '__esModule', { value: true }); exports.default = ${value}; exports.eight = 8;`;

describe.each([
  ['an installed package', 'tokens', 'node_modules/tokens/index.js'],
  ["a file of the project's", './tokens.cjs', 'tokens.cjs'],
])('%s that was compiled to CommonJS', (_, name, file) => {
  test.each([
    ['{ columns: 16 }', `import tokens from '${name}'; export default { columns: tokens.columns };`],
    ['{ columns: 16 }', `import tokens from '${name}'; export default { ...tokens };`],
    ['Object.freeze({ columns: 16 })', `export { default } from '${name}';`],
    ['{ columns: 16 }', `export default require('${name}');`],
    ['16', `import columns from '${name}'; export default { columns };`],
    ['() => 16', `import count from '${name}'; export default { columns: count() };`],
    ['new Map([[1, 16]])', `import map from '${name}'; export default { columns: map.get(1) };`],
    ['{ columns: 16 }', `export default (await import('${name}')).default;`],
    ['{ columns: 16 }', `import * as all from '${name}'; export default { ...all.default };`],
    // As written for Node, whose default import is the whole of `exports`.
    ['{ columns: 16 }', `import all from '${name}'; export default { columns: all.default.columns };`],
    ['16', `import all from '${name}'; export default { columns: all.default };`],
    ['{}', `import all, { eight } from '${name}'; export default { columns: all.eight + eight };`],
  ])('and exports %s gives its value to: %s', (value, config) =>
    expectSixteenColumns({ [file]: compiled(value), 'grid.config.mjs': config }),
  );
});

describe('whatever Node can run as a module', () => {
  const files = {
    'design/t.json': '{ "columns": 16 }',
    'design/t v.mjs': 'export default { columns: 16 };',
    'design/t.cjs': 'module.exports = { columns: 16 };',
    'design/broken.mjs': 'export default {',
    'node_modules/dual/package.json':
      '{ "exports": { "import": "./import.json", "require": "./require.json" } }',
    'node_modules/dual/import.json': '{ "columns": 16 }',
    'node_modules/dual/require.json': '{ "columns": 4 }',
    'node_modules/tokens/index.js': 'module.exports = { columns: 16 };',
    'package.json': '{ "type": "module", "imports": { "#tokens": "./design/t.cjs" } }',
  };
  const read = (url) =>
    `import fs from 'node:fs'; export default JSON.parse(fs.readFileSync(new URL(${url}), 'utf8'));`;

  // Behind a TypeScript config and in a folder of its own, where each path has to start from the right file.
  test.each([
    read("import.meta.resolve('./t.json')"),
    read("import.meta.resolve('dual')"),
    `const { url } = import.meta; ${read("'t.json', url")}`,
    "import t from './t.json' with { type: 'json' }; export default t;",
    "export { default } from './t%20v.mjs';",
    "export { default } from './t v.mjs?fresh';",
    "export { default } from '#tokens';",
    "export { default } from 'data:text/javascript,export default { columns: 16 }';",
    "const name = 't v'; export default (await import(`./${name}.mjs`)).default;",
    "export default (await import(new URL('t v.mjs', import.meta.url))).default;",
    "export default (await import(import.meta.resolve('tokens'))).default;",
    "const name = 'tokens'; export default (await import(name)).default;",
    "if (!import.meta.url) await import('./gone.js'); export default { columns: 16 };",
    `const name = './gone.js';
     export default await import(name).catch(({ code }) => code === 'ERR_MODULE_NOT_FOUND' && { columns: 16 });`,
    "const name = './t'; export default require(name + '.cjs');",
    "export default require(require.resolve('./t.cjs'));",
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); export default require('./t.json');",
    "export default { columns: 'import(a)require(b)'.length - 3 };",
  ])('loads: %s', (text) =>
    expectSixteenColumns({
      ...files,
      'design/index.ts': `type Typed = typeof import('node:fs');\n${text}`,
      'grid.config.ts': "export { default } from './design';",
    }),
  );

  test.each([
    'columns = 16; module.exports = { columns };',
    'with ({ n: 020 }) module.exports = { columns: n };',
  ])('loads, also outside strict mode: %s', (text) =>
    expectSixteenColumns({ 'grid.config.cjs': `console.log('noise'); ${text}` }),
  );
});

test.each([
  'export default defineGrid<{ columns: 16 }>({ columns: 16 });',
  'const columns = 16;\nexport default\n  defineGrid({ columns })\n// The end.',
  '/*\nexport default 1;\n*/ export { config as default }; var config = defineGrid({ columns: 16 });',
  'const text = `\nexport default { columns: 4 }`;\nexport default defineGrid({ columns: 16 });',
  "export default { columns: typeof __dirname === 'string' ? 16 : 4 };",
])('a config that only looks plain means what TypeScript says: %s', (text) =>
  expectSixteenColumns({ 'grid.config.ts': `import { defineGrid } from 'gridwright';\n${text}` }),
);

test.each([
  "import { type GridConfig } from 'gridwright';\nconst config: GridConfig = { columns: 16 };\nexport default config;",
  "import type { Tokens } from './types';\n// No import is needed.\nexport default { columns: 16 } satisfies Tokens;",
  'enum Count { Wide = 16 }\nexport type Name = `é`;\nexport default defineGrid({ columns: <16>Count.Wide });',
])('a config that has types and imports no file needs no bundler: %s', async (text) => {
  const project = createProject({
    'no-library.cjs': `require.cache[${JSON.stringify(join(root, 'node_modules/esbuild/lib/main.js'))}] = { loaded: true, exports: {} };`,
    'grid.config.ts': `import { defineGrid } from 'gridwright';\n${text}`,
  });
  const build = () => project.node('--require', './no-library.cjs', bin, 'build');
  expect(await build()).toMatchObject({ code: 0, stderr: '' });
  expect(project.read('generated/grid.css')).toContain(sixteen);
  project.write('grid.config.ts', "export { default } from './a.json';");
  expect((await build()).stderr).toContain('(esbuild) did not start');
});

describe('a package resolves to the file that Node takes', () => {
  const conditions = (...names) => ({
    exports: Object.fromEntries([...names, 'default'].map((name) => [name, `./${name}.js`])),
  });
  const withPackage = (manifest, files) => ({
    'node_modules/tokens/package.json': JSON.stringify({ type: 'module', ...manifest }),
    ...Object.fromEntries(
      ['default', 'index', 'module', 'browser', 'module-sync', 'node-addons', 'brand'].map((name, index) => [
        `node_modules/tokens/${name}.js`,
        `export default { columns: ${index + 2} };`,
      ]),
    ),
    'grid.config.js': "export { default } from 'tokens';",
    ...files,
  });

  test.each([
    [conditions('module', 'browser', 'module-sync'), []],
    [conditions('module-sync'), ['--no-experimental-require-module']],
    [conditions('brand', 'node-addons'), []],
    [conditions('node-addons', 'brand'), ['--no-addons', '-C', 'brand']],
    [{ module: 'module.js', browser: 'browser.js' }, []],
  ])('%j with the flags %j', async (manifest, flags) => {
    const project = createProject(withPackage(manifest));
    const { stdout } = await project.node(
      ...flags,
      '-e',
      "import('tokens').then((all) => console.log(all.default.columns))",
    );
    for (const config of ['grid.config.js', 'tokens']) {
      await project.node(...flags, bin, 'build', '--config', config, '--out', `from-${config}`);
      expect(project.read(`from-${config}/grid.ts`)).toContain(`columns = ${stdout.trim()} `);
    }
  });

  test('or to its module field, if Node finds none', () =>
    expectSixteenColumns({
      'node_modules/tokens/package.json': '{ "module": "tokens.mjs" }',
      'node_modules/tokens/tokens.mjs': 'export default { columns: 16 };',
      'grid.config.js': "export { default } from 'tokens';",
    }));

  test('and not to a stylesheet of the same name', () =>
    expectSixteenColumns({
      'node_modules/tokens/grid.css': 'a { color: red }',
      'node_modules/tokens/grid.json': '{ "columns": 16 }',
      'grid.config.cjs': "module.exports = require('tokens/grid');",
    }));
});

test('a plain config needs no compiler, and any other says so if the compiler cannot start', async () => {
  const project = createProject({
    'no-processes.cjs': "require('child_process').spawn = () => { throw new Error('not allowed'); };",
  });
  const build = () => project.node('--require', './no-processes.cjs', bin, 'build');
  await project.run('init', '--preset', 'bootstrap5');
  expect(await build()).toMatchObject({ code: 0, stderr: '' });
  project.write('grid.config.ts', 'export default { columns: 16 as number };');
  expect(await build()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('(esbuild) did not start'),
  });
});

test.each(['@acme/grid', '@acme/grid/wide', 'plain/grid.json'])(
  "--config takes the package specifier %s, and writes in the project's own folder",
  async (specifier) => {
    const project = createProject({
      'node_modules/@acme/grid/package.json':
        '{ "exports": { ".": { "import": "./grid.config.ts" }, "./wide": "./wide.cjs" } }',
      'node_modules/@acme/grid/grid.config.ts': `${esm}\ntype Unused = 1;`,
      'node_modules/@acme/grid/wide.cjs': compiled('{ columns: 16 }'),
      'node_modules/plain/grid.json': '{ "columns": 16 }',
    });
    expect(await project.run('build', '--config', specifier)).toMatchObject({ code: 0, stderr: '' });
    expect(project.read('generated/grid.css')).toContain(sixteen);
  },
);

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
  [{ 'grid.config.json': '{ "__proto__": { "columns": 4 } }' }, /__proto__: unknown key; expected columns, /],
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
  [
    { 'grid.config.ts': "import { bootstrap6 } from 'gridwright';\nexport default { ...bootstrap6 };" },
    /^grid\.config\.ts:1:10: No matching export.*"bootstrap6"/,
  ],
  [
    { 'grid.config.cjs': "module.exports = require('./gone');" },
    /^grid\.config\.cjs.*Could not resolve "\.\/gone"/,
  ],
  [
    { 'grid.config.mjs': "export default Promise.reject(new Error('late'));" },
    /^grid\.config\.mjs.*threw an error: late/,
  ],
  [
    {
      'grid.config.ts': "import { colums } from 'a'; export default { columns: colums };",
      'node_modules/a/index.js': 'exports.columns = 16;',
    },
    /'file:.*a\/index\.js' does not provide an export named 'colums'/,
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
  ['@acme/gone', "'@acme/gone' is neither a file nor something that an installed package exports"],
  ['grid.yaml', 'must end in .ts, .mts'],
])('--config %s is refused', async (path, message) => {
  const project = createProject({ 'grid.yaml': 'columns: 12', 'folder/a': '' });
  expect(await project.run('build', '--config', path)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
});
