import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { compileGrid } from 'gridwright';
import { root, showTime, workFolder } from './measure.js';

const breakpoints = { xs: 0, sm: 400, md: 600, lg: 800, xl: 1000, xxl: 1200, wide: 1400, ultra: 1600 };
const names = Object.keys(breakpoints);
const config = { columns: 24, breakpoints };

/** Type-checks 1,000 calls, each with three breakpoints, of which few are alike. */
function typeCheck(
  name: string,
  files: Record<string, string>,
  head: string,
  call: (spans: string) => string,
): { count: number; text: string } {
  const calls = Array.from({ length: 1000 }, (_, index) => {
    const entries = [0, 1 + (index % 3), 4 + (index % 4)].map(
      (step, place) => `${names[(index + step) % 8]}: ${(Math.floor(index / (1 + place * 6)) % 24) + 1}`,
    );
    return `${call(`{ ${entries.join(', ')} }`)};`;
  });
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] };
  const cwd = workFolder(name, {
    ...files,
    'calls.ts': [head, ...calls].join('\n'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  const tsc = [join(root, 'node_modules/typescript/bin/tsc'), '--extendedDiagnostics', '--checkers', '1'];
  const report = execFileSync(process.execPath, tsc, { cwd, encoding: 'utf8' });
  const read = (label: string): number => Number(new RegExp(`${label}:\\s*([\\d.]+)`).exec(report)?.[1]);
  const count = read('Instantiations');
  return {
    count,
    text: `${count.toLocaleString('en')} instantiations, ${showTime(read('Check time') * 1000)}`,
  };
}

export function againstSprinklesTypes(): string[][] {
  const conditions = Object.fromEntries(
    Object.entries(breakpoints).map(([name, width]) => [name, { '@media': `(min-width: ${width}px)` }]),
  );
  const width = Object.fromEntries(
    Array.from({ length: 24 }, (_, index) => [index + 1, `${(index + 1) / 0.24}%`]),
  );
  const theirs = typeCheck(
    'types-sprinkles',
    {},
    `import { createSprinkles, defineProperties } from '@vanilla-extract/sprinkles';
     const sprinkles = createSprinkles(defineProperties(${JSON.stringify({ conditions, defaultCondition: 'xs', properties: { width } }).replace(/"(\d+)":/g, '$1:')}));`,
    (spans) => `sprinkles({ width: ${spans} })`,
  );
  const col = (spans: string): string => `col(${spans})`;
  const ours = {
    'generated helpers': typeCheck(
      'types-generated',
      { 'grid.ts': compileGrid(config).helpersSource() },
      "import { col } from './grid.js';",
      col,
    ),
    '`createGrid`': typeCheck(
      'types-inferred',
      {},
      `import { createGrid } from 'gridwright/vanilla-extract'; const { col } = createGrid(${JSON.stringify(config)});`,
      col,
    ),
  };
  return Object.entries(ours).map(([kind, { count, text }]) => [
    `Type check of 1,000 calls, ${kind}`,
    text,
    'Sprinkles',
    theirs.text,
    (count / theirs.count).toPrecision(2),
    `1 ${count < theirs.count ? 'met' : 'MISSED'}`,
  ]);
}
