// What a config reads is a dependency, whichever way it reads it.
import postcss from 'postcss';
import { expect, test } from 'vitest';
import gridwright from '../../src/integrations/postcss/index.js';
import { createProject } from '../support/project.js';

test.each([
  ["fs.readdirSync(at('parts')).length", 'parts/b'],
  ["(await fs.promises.readdir(at('parts'))).length", 'parts/b'],
  ["(await readdir(at('parts'), { recursive: true })).length - 1", 'parts/deep/b'],
  ["(await promisify(fs.readdir)(Buffer.from(fileURLToPath(at('parts'))))).length", 'parts/b'],
  ["require('node:fs').readdirSync(at('parts')).length", 'parts/b'],
  ["(fs.statSync(at('flag'), { throwIfNoEntry: false }) ? 2 : 1)", 'flag'],
  ["await fs.promises.access(at('flag')).then(() => 2, () => 1)", 'flag'],
])('a config that counts %s is loaded again when %s appears', async (count, file) => {
  const project = createProject({
    'grid.config.mjs': `import fs from 'node:fs'; import { readdir } from 'node:fs/promises';
      import { fileURLToPath } from 'node:url'; import { promisify } from 'node:util';
      const at = (name) => new URL(name, import.meta.url);
      export default { columns: 4 * (${count}) };`,
    'parts/deep/a': '',
  });
  const processor = postcss([gridwright({ config: project.path('grid.config.mjs') })]);
  const process = () => processor.process('a { @grid col-1 }', { from: project.path('a.css') });
  expect((await process()).css).toContain('width: 25%');
  project.write(file, '');
  expect((await process()).css).toContain('width: 12.5%');
});

test('the bundler is told of a folder that the config lists, and of no other', async () => {
  const project = createProject({
    'grid.config.cjs': `const fs = require('fs'); try { require('./local'); } catch {}
      module.exports = { columns: fs.existsSync(__dirname + '/other') + fs.readdirSync(__dirname + '/parts').length };`,
    'parts/a': '',
    'other/a': '',
  });
  const plugin = gridwright({ config: project.path('grid.config.cjs') });
  const { messages } = await postcss([plugin]).process('@gridwright;', { from: project.path('a.css') });
  expect(messages.filter(({ type }) => type === 'dir-dependency')).toMatchObject([
    { dir: project.path('parts'), glob: '*' },
  ]);
});
