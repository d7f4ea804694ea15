import { describe, expect, test } from 'vitest';
import { bootstrap3, bootstrap4, bootstrap5, compileGrid } from '../../src/index.js';
import { loadProject } from '../../src/node/project/load-project.js';
import { createProject } from '../support/project.js';

test.each(['build', 'init', 'check', 'inline', 'preview'])(
  '%s has help, which lists --config',
  async (command) => {
    expect(await createProject().run(command, '--help')).toEqual({
      code: 0,
      stderr: '',
      stdout: expect.stringMatching(new RegExp(`^Usage: gridwright ${command}.*--config <file>`, 's')),
    });
  },
);

test('it has general help and a version', async () => {
  const project = createProject();
  expect((await project.run('--help')).stdout).toContain('preview');
  expect((await project.run('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  ['', 'Usage: gridwright <command>'],
  ['biuld', "Did you mean 'build'?"],
  ['constructor', 'There is no command'],
  ['build --minfy', "Did you mean '--minify'?"],
  ['build --helpers tsx', "takes ts, js, esm, cjs, standalone or none, not 'tsx'"],
  ['build --out', '--out needs a folder'],
  ['build --out --minify', '--out needs a folder'],
  ['build --minify=no', 'takes no value'],
  ['build --watch --check', 'not both'],
  ['build src', "not 'src'"],
  ['init --preset bootstrap2', 'takes bootstrap3, bootstrap4 or bootstrap5'],
  ['check', 'at least one file'],
])('"gridwright %s" is bad usage', async (line, message) => {
  const result = await createProject().run(...line.split(' ').filter(Boolean));
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

describe('init', () => {
  test.each([
    ['grid.config.ts', [], {}],
    ['grid.config.ts', ['--preset', 'bootstrap5'], bootstrap5],
    ['grid.config.ts', ['--preset', 'bootstrap4'], bootstrap4],
    ['grid.config.json', ['--config', 'grid.config.json', '--preset', 'bootstrap3'], bootstrap3],
    ['grid.config.cjs', ['--config', 'grid.config.cjs'], {}],
    ['grid.config.json', ['--config', 'grid.config.json', '--preset', 'bootstrap5'], bootstrap5],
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
});
