import { cpSync, existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject, removeFolder, root, shell } from '../support/project.js';

// This path goes into a URL on a command line, so it has nothing to escape.
const repository = mkdtempSync(join(tmpdir(), 'gridwright-'));
afterAll(() => removeFolder(repository));

// A repository of the working tree, so that changes count before they are committed.
beforeAll(async () => {
  const files = (await shell('git ls-files --cached --others --exclude-standard', root)).trim().split('\n');
  for (const file of files.filter((name) => existsSync(join(root, name)))) {
    cpSync(join(root, file), join(repository, file));
  }
  await shell(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.test commit -qm test',
    repository,
  );
});

test.for(['module', 'commonjs'])(
  'installed from a git URL in a %s project',
  { timeout: 600_000 },
  async (type) => {
    const project = createProject({ 'package.json': JSON.stringify({ type }) }, []);
    await shell(`npm install git+${pathToFileURL(repository)}`, project.folder);
    const [_project, ...added] = (await shell('npm ls --all --parseable', project.folder)).trim().split('\n');
    expect(added.length, `${added}`).toBeLessThanOrEqual(13);
    await shell('npm install --prefer-offline postcss postcss-load-config@4', project.folder);
    await shell('npx gridwright init && npx gridwright build --helpers js', project.folder);
    expect(project.read('generated/grid.css')).toContain('.col-md-6');
    const use = "import('./generated/grid.js').then(({ col }) => console.log(col({ md: 6 })))";
    expect((await project.node('-e', use)).stdout).toBe('col-md-6\n');

    const configs = {
      'by-name/postcss.config.cjs': "module.exports = { plugins: { 'gridwright/postcss': {} } };",
      'required/postcss.config.cjs': "module.exports = { plugins: [require('gridwright/postcss')()] };",
      'by-name-esm/postcss.config.mjs': "export default { plugins: { 'gridwright/postcss': {} } };",
      'imported/postcss.config.mjs':
        "import gridwright from 'gridwright/postcss'; export default { plugins: [gridwright()] };",
    };
    project.write(
      'run.cjs',
      `require('postcss-load-config')({}, process.argv[2])
      .then(({ plugins }) => require('postcss')(plugins).process('.a { @grid col-6; }', { from: 'in.css' }))
      .then(({ css }) => console.log(css));`,
    );
    for (const [file, text] of Object.entries(configs)) {
      project.write(file, text);
      expect(await project.node('run.cjs', file.split('/')[0]), file).toMatchObject({
        stderr: '',
        stdout: expect.stringContaining('width: 50%'),
      });
    }
  },
);
