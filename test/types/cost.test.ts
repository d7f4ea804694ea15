import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { createProject, root } from '../support/project.js';

// A count of the compiler's work, not a time, so it is the same on every machine.
test('1,000 helper calls on 24 columns and 8 breakpoints cost less than one instantiation each', async () => {
  const breakpoints = Object.fromEntries(Array.from({ length: 8 }, (_, index) => [`b${index}`, index * 200]));
  const calls = Array.from(
    { length: 1000 },
    (_, index) =>
      `col({ b${index % 8}: ${(index % 24) + 1} }, { offset: { b${index % 7}: ${index % 23} } });`,
  );
  const project = createProject({
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, skipLibCheck: true, types: [] },
    }),
    'grid.ts': compileGrid({ columns: 24, breakpoints }).helpersSource(),
    'calls.ts': ["import { col } from './grid.js';", ...calls].join('\n'),
  });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { code, stdout } = await project.node(tsc, '--extendedDiagnostics', '--checkers', '1');
  expect(code, stdout).toBe(0);
  expect(Number(/Instantiations:\s*(\d+)/.exec(stdout)[1])).toBeLessThan(1000);
});
