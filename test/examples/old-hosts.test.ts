// No host is too old to install gridwright beside. An entry that needs a newer one says so when it is used.
import { expect, test, vi } from 'vitest';
import { attemptShell, createProject, shell, useTarball } from '../support/project.js';

vi.setConfig({ testTimeout: 600_000 });
const packed = useTarball();

const useBreakpoint = (host) => `(await import('gridwright/${host}')).useBreakpoint({ base: 'xs' })`;
const runPostcss = `await require('postcss')([require('gridwright/postcss')({ config: {} })])
  .process('@gridwright;', { from: 'a.css' })`;

test.for([
  {
    hosts: 'react@17 vue@2.7 postcss@7 yaml@1 jiti@1.0 @vanilla-extract/css@1.10',
    uses: [
      [useBreakpoint('react'), /needs React 18/],
      [useBreakpoint('vue'), /needs Vue 3\.2/],
      [runPostcss, /gridwright requires PostCSS 8/],
      ["require('gridwright/vanilla-extract').createGrid()", /1\.11 or later/],
    ],
  },
  {
    hosts: 'vue@3.1 postcss@8.3 vite@2',
    uses: [
      [useBreakpoint('vue'), /needs Vue 3\.2/],
      [runPostcss, /needs PostCSS 8\.4 or later, and this build runs 8\.3\./],
      ["await require('vite').build({ plugins: [require('gridwright/vite')()] })", /needs Vite 3\.1/],
    ],
  },
])('beside $hosts', async ({ hosts, uses }) => {
  const project = createProject({ 'package.json': '{}', 'grid.config.json': '{ "columns": 10 }' }, []);
  await shell(`npm install --prefer-offline --save-exact ${hosts}`, project.folder);
  const install = await attemptShell(`npm install --prefer-offline "${packed.tarball}"`, project.folder);
  expect(install).toMatchObject({ code: 0, stderr: expect.not.stringContaining('ERESOLVE') });
  // `npm ls` fails if any peer has a version that its range refuses.
  await shell('npm ls --all && npx gridwright build', project.folder);
  expect(project.read('generated/grid.css')).toContain('.col-md-10');

  for (const [code, message] of uses) {
    const { stdout } = await project.node(
      '-e',
      `(async () => { ${code} })().catch((error) => console.log(error.message))`,
    );
    expect.soft(stdout, code).toMatch(message);
  }
});

test('Vite 3, the oldest that the plugin takes, builds with it', async () => {
  const project = createProject(
    {
      'package.json': '{ "type": "module" }',
      'grid.config.json': '{ "columns": 10 }',
      'vite.config.js': `import gridwright from 'gridwright/vite';
        export default { plugins: [gridwright()], build: { rollupOptions: { output: { assetFileNames: 'out.css' } } } };`,
      'index.html': '<link rel="stylesheet" href="/a.css">',
      'a.css': '.a { @grid col-3 }',
    },
    [],
  );
  await shell(`npm install --prefer-offline "${packed.tarball}" vite@3.1 && npx vite build`, project.folder);
  expect(project.read('dist/out.css')).toContain('width:30%');
});
