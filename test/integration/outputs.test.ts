import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundle } from '../support/bundle.js';
import { useChromium } from '../support/chromium.js';
import { everything } from '../support/configs.js';
import { createProject } from '../support/project.js';
import { openFolder } from '../support/site.js';
import { compilers, typeCheck } from '../support/typescript.js';
import { vite } from '../support/vite.js';

const openPage = useChromium();

/** A project as `npm init -y` makes it. */
async function buildAs(helpers, files = {}, packages = ['gridwright']) {
  const config = JSON.stringify({ ...everything, output: { helpers } });
  const project = createProject(
    { 'package.json': '{ "type": "commonjs" }', 'grid.config.json': config, ...files },
    packages,
  );
  expect(await project.run('build')).toMatchObject({ code: 0, stderr: '' });
  return project;
}

const page = `<script type="module">import { col, breakpoint } from './generated/grid.js';
  document.title = col({ md: 6 }) + ' at ' + breakpoint.get();</script>`;

/** Opens a folder of the project as a static site, and returns the title that its script gives it. */
async function titleOf(project, folder) {
  const tab = await openPage(800);
  await openFolder(tab, project.path(folder));
  return tab.title();
}

test('standalone helpers run in a page with no bundler and no gridwright', async () => {
  const project = await buildAs('standalone', { 'index.html': page }, []);
  expect(await titleOf(project, '.')).toBe('gw-col-md-6 at md');
});

test('a bundler drops the standalone helpers that are not imported', async () => {
  const project = await buildAs('standalone');
  const size = async (from) =>
    (await bundle(`export { col } from ${JSON.stringify(from)}`, { config: everything, minify: true }))
      .length;
  expect(await size(project.path('generated/grid.js'))).toBeLessThan(1.1 * (await size('./grid.js')));
});

test('esm helpers build with Vite in a CommonJS project', async () => {
  const project = await buildAs('esm', { 'index.html': page });
  expect((await project.node(vite, 'build')).code).toBe(0);
  expect(await titleOf(project, 'dist')).toBe('gw-col-md-6 at md');
});

test('cjs helpers can be required and imported, without require() of an ES module', async () => {
  const project = await buildAs('cjs', {
    'package.json': '{ "type": "module" }',
    'a.mjs': "import { col } from './generated/grid.cjs'; console.log(col({ md: 6 }));",
    'b.cjs': "console.log(require('./generated/grid.cjs').col({ md: 6 }));",
  });
  for (const file of ['a.mjs', 'b.cjs']) {
    expect((await project.node('--no-experimental-require-module', file)).stdout).toBe('gw-col-md-6\n');
  }
});

test.each(compilers)(
  'under TypeScript %s, the declarations of each kind admit only classes that exist',
  async (_, compiler) => {
    const files = {};
    for (const [kind, use, name] of [
      ['cjs', 'use.cts', 'grid.cjs'],
      ['standalone', 'use.ts', 'grid.js'],
    ]) {
      const project = await buildAs(kind);
      for (const file of readdirSync(project.path('generated')))
        files[`${kind}/${file}`] = project.read(`generated/${file}`);
      files[`${kind}/${use}`] =
        `import { classes, col } from './${name}';\ncol({ md: 8 });\ncol({ md: 9 });\nclasses('gw-col-5');`;
    }
    expect(files['standalone/grid.js'] + files['standalone/grid.d.ts']).not.toMatch(
      /^import|\bimport\(|require\(/m,
    );
    const errors = await typeCheck(compiler, files, { module: 'node16' });
    expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual([
      'cjs/use.cts:3',
      'cjs/use.cts:4',
      'standalone/use.ts:3',
      'standalone/use.ts:4',
    ]);
  },
);
