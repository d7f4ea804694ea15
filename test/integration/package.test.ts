import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { resize, useChromium } from '../support/chromium.js';
import { near } from '../support/layout.js';
import { createProject, execute, root, shell, useTarball } from '../support/project.js';

const openPage = useChromium();
const packed = useTarball();

test('the tarball, installed in an empty project, makes a page that lays out with scripts off', async () => {
  const project = createProject({ 'package.json': '{ "type": "module" }' }, []);
  await shell(`npm install --prefer-offline "${packed.tarball}"`, project.folder);
  const installed = (await shell('npm ls --all --parseable', project.folder)).trim().split('\n').slice(1);
  expect(installed.length).toBeLessThanOrEqual(12);
  expect(
    ['postcss', 'react', '@vanilla-extract'].filter((peer) =>
      existsSync(project.path(`node_modules/${peer}`)),
    ),
  ).toEqual([]);

  expect(await shell('npx gridwright build', project.folder)).toContain('using the defaults');
  expect(project.read('generated/grid.css')).toContain('.col-xl-12');

  project.write('tokens.ts', 'export const columns: number = 10;');
  project.write(
    'grid.config.ts',
    "import { defineGrid } from 'gridwright'; import { columns } from './tokens.js'; export default defineGrid({ columns, output: { helpers: 'js' } });",
  );
  await shell('npx gridwright build', project.folder);
  project.write(
    'render.js',
    `import { col, container, row } from './generated/grid.js';
     console.log(\`<!doctype html><link rel="stylesheet" href="generated/grid.css"><body style="margin:0">
       <div class="\${container()}"><div class="\${row()}"><p class="\${col({ md: 5 }, { offset: { md: 2 } })}">Text</p></div></div>\`);`,
  );
  project.write('page.html', (await project.node('render.js')).stdout);

  const page = await openPage(375, { javaScriptEnabled: false });
  await page.goto(pathToFileURL(project.path('page.html')).href);
  expect(await page.locator('p').boundingBox()).toEqual(near({ x: 0, width: 375 }));
  await resize(page, 1200);
  expect(await page.locator('p').boundingBox()).toEqual(near({ x: 258, width: 570 }));
});

test('publint is clean', async () => {
  expect(
    (await publint({ pkgDir: join(packed.workspace, 'package'), pack: false, strict: true })).messages,
  ).toEqual([]);
});

test('attw is clean', async () => {
  // That rule is for versions of Node that cannot `require` an ES module. Ours can: see the next test.
  const attw = join(root, 'node_modules/@arethetypeswrong/cli/dist/index.js');
  const { code, stdout } = await execute(process.execPath, [
    attw,
    packed.tarball,
    '--ignore-rules',
    'cjs-resolves-to-esm',
  ]);
  expect(code, stdout).toBe(0);
});

test('each entry can be required, and the plugin is what require returns', async () => {
  const script = `console.log([require('gridwright').compileGrid, require('gridwright/runtime').createCol, require('gridwright/postcss'),
    require('gridwright/vanilla-extract').createGrid, require('gridwright/react').useBreakpoint].map((value) => typeof value).join())`;
  expect((await createProject().node('-e', script)).stdout).toBe(
    'function,function,function,function,function\n',
  );
});
