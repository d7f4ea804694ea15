import { expect, test } from 'vitest';
import { bootstrap3, bootstrap4, bootstrap5, compileGrid } from '../../src/index.js';
import { loadProject } from '../../src/node/project/load-project.js';
import { createProject } from '../support/project.js';

const besideBootstrap = { ...bootstrap5, features: { ...bootstrap5.features, visibility: false } };

test.each([
  ['grid.config.ts', [], {}],
  ['grid.config.ts', ['--preset', 'bootstrap5'], besideBootstrap],
  ['grid.config.ts', ['--preset', 'bootstrap4'], bootstrap4],
  ['grid.config.json', ['--config', 'grid.config.json', '--preset', 'bootstrap3'], bootstrap3],
  ['grid.config.cjs', ['--config', 'grid.config.cjs'], {}],
  ['grid.config.json', ['--config', 'grid.config.json', '--preset', 'bootstrap5'], besideBootstrap],
])('writes a commented %s that builds, given %j', async (file, flags, config) => {
  const project = createProject();
  expect((await project.run('init', ...flags)).stdout).toContain(`Wrote ${file}`);
  expect(project.read(file)).toContain('// The space between columns');
  await project.run('build');
  expect(project.read('generated/grid.css')).toContain(compileGrid(config).css());
});

const astro = ['astro-island', 'astro-slot', 'astro-static-slot'];
test.each([
  [[], "run 'npx gridwright build'.", undefined],
  [['vite', 'postcss'], "gridwright() from 'gridwright/vite' to plugins in Vite's config", undefined],
  [['vite', 'svelte'], "to plugins in Vite's config", ['svelte-css-wrapper']],
  [['astro'], 'to vite.plugins in astro.config.mjs', astro],
  [['astro', 'svelte', '@astrojs/svelte'], 'astro.config.mjs', [...astro, 'svelte-css-wrapper']],
  [['nuxt', 'vite'], 'to vite.plugins in nuxt.config.ts', undefined],
  [['next'], '"gridwright/postcss": {} first among the plugins in postcss.config.mjs', undefined],
  [['@angular/core'], 'angular.json', undefined],
  [['@11ty/eleventy'], 'addPassthroughCopy', undefined],
])('beside %j it gives the next step, and writes the wrappers', async (names, step, wrappers) => {
  const manifest = { devDependencies: Object.fromEntries(names.map((name) => [name, '*'])) };
  const project = createProject({ 'package.json': `\uFEFF${JSON.stringify(manifest)}` });
  expect((await project.run('init')).stdout).toContain(step);
  expect((await loadProject(project.path('grid.config.ts'))).grid.wrappers).toEqual(wrappers);
});

test.each(['grid.config.ts', 'grid.config.json'])('leaves an existing %s alone', async (file) => {
  const project = createProject({ [file]: 'mine' });
  expect(await project.run('init')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`${file}: this config already exists`),
  });
  expect(project.read(file)).toBe('mine');
});

test("with the preset for Bootstrap 5, --fix writes no class that Bootstrap's own CSS lacks", async () => {
  const project = createProject({ 'a.html': '<p class="visible-xs"></p><p class="col-xs-6"></p>' });
  expect((await project.run('init', '--preset', 'bootstrap5')).stdout).toContain('leave out grid.css');
  await project.run('check', '--fix', 'a.html');
  expect(project.read('a.html')).toContain('"col-6"');
  expect(project.read('a.html')).not.toContain('hidden-');
});

const listing = (...names) =>
  JSON.stringify({ devDependencies: Object.fromEntries(names.map((name) => [name, '*'])) });

test.each([
  [{ 'package.json': listing('eslint', 'vite') }, []],
  [{ 'package.json': listing('prettier', '@eslint/css') }, ['Prettier', 'ESLint']],
  [{ 'biome.jsonc': '{}', '.stylelintrc.yml': '' }, ['stylelint', 'Biome']],
])('in a workspace whose top has %j, it has advice for %j', async (files, tools) => {
  const project = createProject({ '.git/HEAD': '', 'apps/web/package.json': '{}', ...files });
  const { stdout } = await project.run('init', '--config', 'apps/web/grid.config.ts');
  expect(stdout.match(/(?<=\n\n)\w+/g) ?? []).toEqual(tools);
  expect(stdout.includes('\n  apps/web/generated/\n')).toBe(tools.includes('Prettier'));
});
