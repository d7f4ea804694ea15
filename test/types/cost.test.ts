// Counts of the compiler's work, not times, so they are the same on every machine.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { createProject, root } from '../support/project.js';

const byIndex = (length, entry) => Object.fromEntries(Array.from({ length }, (_, index) => entry(index)));
const config = {
  columns: 24,
  widths: { pane: { b2: '15rem' }, prose: '65ch', card: '16rem' },
  breakpoints: byIndex(8, (index) => [`b${index}`, index * 200]),
};
const thousand = (call) =>
  Array.from({ length: 1000 }, (_, index) => call(`{ b${index % 8}: ${(index % 23) + 1} }`)).join(';\n');

async function instantiations(files) {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, types: [] };
  const project = createProject({ 'tsconfig.json': JSON.stringify({ compilerOptions }), ...files }, [
    'gridwright',
    '@vanilla-extract/css',
    '@vanilla-extract/sprinkles',
  ]);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { code, stdout } = await project.node(tsc, '--extendedDiagnostics', '--checkers', '1');
  expect(code, stdout).toBe(0);
  return Number(/Instantiations:\s*(\d+)/.exec(stdout)[1]);
}

const withGenerated = (calls) =>
  instantiations({
    'grid.ts': compileGrid(config).helpersSource(),
    'calls.ts': `import { col } from './grid.js'; ${calls}`,
  });

test('1,000 helper calls on 24 columns and 8 breakpoints cost less than one instantiation each', async () => {
  const calls = thousand((spans) => `col(${spans}, { offset: ${spans} })`);
  expect((await withGenerated(calls)) - (await withGenerated(''))).toBeLessThan(1000);
});

test('generated helpers and createGrid both need fewer instantiations than Sprinkles', async () => {
  const conditions = byIndex(8, (index) => [`b${index}`, { '@media': `(min-width: ${index * 200}px)` }]);
  const width = byIndex(24, (index) => [index + 1, `${(index + 1) / 0.24}%`]);
  const properties = JSON.stringify({ conditions, defaultCondition: 'b0', properties: { width } });
  const sprinkles = await instantiations({
    'calls.ts': `import { createSprinkles, defineProperties } from '@vanilla-extract/sprinkles';
      const sprinkles = createSprinkles(defineProperties(${properties.replace(/"(\d+)":/g, '$1:')}));
      ${thousand((spans) => `sprinkles({ width: ${spans} })`)}`,
  });
  const calls = thousand((spans) => `col(${spans})`);
  const inferred = await instantiations({
    'calls.ts': `import { createGrid } from 'gridwright/vanilla-extract';
      const { col } = createGrid(${JSON.stringify(config)}); ${calls}`,
  });
  expect(inferred).toBeLessThan(sprinkles);
  expect(await withGenerated(calls)).toBeLessThan(sprinkles);
});
