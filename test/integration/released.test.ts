// What version 1 wrote, and a program written against it. The results were recorded from that version too.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { near, useEngine } from '../support/layout.js';
import { createProject } from '../support/project.js';
import { classesOf, evaluate, release, withoutRules } from '../support/stored.js';
import { compilers, typeCheck } from '../support/typescript.js';

const { boxes } = useEngine();
const { stored, filesIn } = release('v1');

const grids = { default: '', preset: '', everything: 'gw-' };
const kinds = ['ts', 'esm', 'cjs'];

describe.each(Object.entries(grids))('the stored %s grid', (name, prefix) => {
  test.each(kinds)('as %s runs, and rebuilds in place', async (kind) => {
    const project = createProject({
      'package.json': JSON.stringify({ type: kind === 'cjs' ? 'commonjs' : 'module' }),
      'calls.mjs': stored('calls.js'),
      'generated/grid.css': stored(`${name}/grid.css`),
      ...filesIn(name, '', /^grid\.config/),
      ...filesIn(`${name}/${kind}`, 'generated/'),
    });
    const callEach = `import * as grid from './generated/grid.js'; import { callEach } from './calls.mjs';
      console.log(JSON.stringify(callEach(grid, '${prefix}')));`;
    const results = JSON.parse(stored(`${name}/results.json`));
    expect(await evaluate(project, callEach)).toEqual(results);

    const before = readdirSync(project.path('generated'));
    const build = await project.run('build', '--helpers', kind === 'ts' ? 'ts' : 'js');
    expect(build).toMatchObject({ code: 0, stderr: '' });
    expect(readdirSync(project.path('generated'))).toEqual(before);
    // A rebuilt `imageSizes` says the same without `min()`. The browser tests measure it.
    const withoutSizes = (list) => list.filter((result) => !/100vw/.test(`${result}`));
    expect(withoutSizes(await evaluate(project, callEach))).toEqual(withoutSizes(results));
  });
});

test('every stored class is still in the sheet', async () => {
  const { default: config } = await import('../fixtures/stored/v1/everything/grid.config.json');
  const names = classesOf(stored('everything/ts/grid.ts'));
  expect(names.length).toBeGreaterThan(800);
  const today = new Set(compileGrid(config).classNames);
  expect(names.filter((name) => !today.has(name))).toEqual([]);
});

const packages = [
  '@vanilla-extract/css',
  'postcss',
  'react',
  'react-dom',
  '@types/react',
  '@types/react-dom',
];
const helpers = { stored: stored('default/ts/grid.ts'), rebuilt: compileGrid().helpersSource() };

test.each(Object.keys(helpers))('the stored program runs with %s helpers', async (age) => {
  const files = { 'program.ts': stored('program.ts'), 'generated/grid.ts': helpers[age] };
  const print = "import { results } from './program.ts'; console.log(JSON.stringify(results));";
  expect(await evaluate(createProject(files, ['gridwright', ...packages]), print)).toEqual(
    JSON.parse(stored('results.json')),
  );
});

test.each(compilers)('the stored files and program compile under TypeScript %s', async (_, compiler) => {
  const files = {};
  for (const [age, source] of Object.entries(helpers)) {
    files[`${age}/program.ts`] = stored('program.ts');
    files[`${age}/generated/grid.ts`] = source;
  }
  for (const name of Object.keys(grids)) {
    Object.assign(files, filesIn(name, `${name}/`, /^grid\.config\.ts/));
    for (const kind of kinds) {
      // As a source file, since `skipLibCheck` would pass over a declaration file.
      const [[, text]] = Object.entries(filesIn(`${name}/${kind}`, '', /\.ts$/));
      files[`${name}/${kind}.${kind === 'cjs' ? 'cts' : 'ts'}`] = text;
    }
  }
  expect(await typeCheck(compiler, files, { skipLibCheck: true }, packages)).toEqual([]);
});

test('a stored inlined page lays out as it did, before and after it is filled again', async () => {
  const project = createProject({ 'page.html': stored('inlined.html') });
  expect(await project.run('inline', 'page.html')).toMatchObject({ code: 0, stderr: '' });
  expect(withoutRules(project.read('page.html'))).toBe(withoutRules(stored('inlined.html')));
  for (const html of [stored('inlined.html'), project.read('page.html')]) {
    expect(await boxes({ html, widths: [400, 1200] })).toMatchObject([
      { main: near({ x: 0, width: 400 }), aside: { display: 'none' } },
      { main: near({ x: 30, width: 760 }), aside: near({ x: 885, width: 285 }) },
    ]);
  }
});
