import { describe, expect, test } from 'vitest';
import { bootstrap5, compileGrid } from '../../src/index.js';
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
  ['build --helpers tsx', "takes ts, js or none, not 'tsx'"],
  ['build --out', '--out needs a folder'],
  ['build --out --minify', '--out needs a folder'],
  ['build --minify=no', 'takes no value'],
  ['build --watch --check', 'not both'],
  ['build src', "not 'src'"],
  ['init --preset bootstrap4', 'takes bootstrap5'],
  ['check', 'at least one file'],
])('"gridwright %s" is bad usage', async (line, message) => {
  const result = await createProject().run(...line.split(' ').filter(Boolean));
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

describe('init', () => {
  test.each([
    ['grid.config.ts', [], {}],
    ['grid.config.ts', ['--preset', 'bootstrap5'], bootstrap5],
    ['grid.config.cjs', ['--config', 'grid.config.cjs'], {}],
    ['grid.config.json', ['--config', 'grid.config.json', '--preset', 'bootstrap5'], bootstrap5],
  ])('writes a commented %s that builds, given %j', async (file, flags, config) => {
    const project = createProject();
    expect((await project.run('init', ...flags)).stdout).toContain(`Wrote ${file}`);
    expect(project.read(file)).toContain('// The space between columns');
    await project.run('build');
    expect(project.read('generated/grid.css')).toContain(compileGrid(config).css());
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
