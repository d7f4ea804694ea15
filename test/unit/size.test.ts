import { readFileSync } from 'node:fs';
import { brotliCompressSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bootstrap5, compileGrid } from '../../src/index.js';
import { bundle } from '../support/bundle.js';
import { classesIn } from '../support/pages.js';
import { readPackageFile } from '../support/project.js';

const brotli = (text) => brotliCompressSync(text).length;
const only = (name) => bundle(`export { ${name} } from './grid.js'`, { minify: true, format: 'esm' });
const bootstrap = readPackageFile('bootstrap/dist/css/bootstrap-grid.min.css')
  .replace(/\/\*.*?\*\//gs, '')
  .trim();
const preset = compileGrid(bootstrap5).cssFor(classesIn(bootstrap).join(' '));

test.each([
  ['The default stylesheet', async () => compileGrid().css({ minify: true }), 1550],
  [
    'With `cssGrid` and `bleed`',
    async () => compileGrid({ features: { cssGrid: true, bleed: true } }).css({ minify: true }),
    // It misses its budget of 2,500 B, as the README says. This keeps it from growing further.
    2600,
  ],
  ['The `bootstrap5` preset', async () => preset, 2596],
  ['`valueBasedOnSize` alone', () => only('valueBasedOnSize'), 600],
  ['`col` alone', () => only('col'), 1100],
  // A fifth of the 7,913 B of tailwind-merge.
  ['`merge` alone', () => only('merge'), 1582],
])('%s is within its budget, and the README has its size', async (label, make, budget) => {
  const size = brotli(await make());
  expect(size).toBeLessThanOrEqual(budget);

  const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
  const stated = /\| ([\d,]+) B/.exec(readme.split('\n').find((line) => line.startsWith(`| ${label}`)))[1];
  // Versions of brotli differ by a few bytes.
  expect(Math.abs(Number(stated.replace(',', '')) - size), `${label} is ${size} B`).toBeLessThanOrEqual(5);
});

test("the preset is smaller than Bootstrap's own sheet, also uncompressed", () => {
  expect(brotli(preset)).toBeLessThanOrEqual(brotli(bootstrap));
  expect(preset.length / bootstrap.length).toBeLessThanOrEqual(0.95);
});

test('each export tree-shakes alone', async () => {
  expect(await bundle("import './grid.js'", { minify: true, format: 'esm' })).toBe('');
  expect(await only('breakpoints')).not.toContain('function');
  expect(await only('offset')).not.toMatch(/order|hidden|matchMedia/);
  expect(await only('breakpoint')).not.toMatch(/stem|RangeError/);
});

test('the core and the runtime import nothing, and the runtime holds no generator', async () => {
  const imports = async (entry) =>
    bundle(`export * from '${entry}'`, {
      format: 'esm',
      platform: 'neutral',
      external: ['node:*', 'esbuild', 'postcss'],
    });
  const [core, runtime] = [await imports('gridwright'), await imports('gridwright/runtime')];
  expect(core + runtime).not.toMatch(/^import |\bprocess\.|\bBuffer\b|node_modules/m);
  expect(core).toContain('GridConfigError');
  expect(runtime).not.toMatch(/GridConfigError|flex-wrap/);
});
