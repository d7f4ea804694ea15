import assert from 'node:assert';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cli, compare, peers, root, runNode, type Sample, versus, workFolder } from './measure.js';

/** A cold build of a TypeScript config, with no output from before. */
export function coldBuild(name: string, config: string, imports = ''): () => Sample {
  const folder = workFolder(name, {
    'grid.config.ts': `import { bootstrap5, defineGrid } from 'gridwright';\n${imports}export default defineGrid(${config});`,
    'tokens.ts': 'export const columns: number = 12;',
  });
  return () => {
    rmSync(join(folder, 'generated'), { recursive: true, force: true });
    return runNode(folder, [cli, 'build']);
  };
}

export async function againstTailwind(): Promise<string[][]> {
  const offsets = Array.from({ length: 12 }, (_, count) => `ms-[${((count / 12) * 100).toFixed(4)}%]`);
  const folder = workFolder('tailwind', {
    'in.css': `@import "tailwindcss/utilities" source(none);
      @theme { --breakpoint-sm: 576px; --breakpoint-md: 768px; --breakpoint-lg: 992px; --breakpoint-xl: 1200px; }
      @source inline("{,sm:,md:,lg:,xl:}{w-{1..12}/12,order-{0..12},${offsets}}");`,
  });
  const tailwind = (): Sample =>
    runNode(folder, [
      join(peers, 'node_modules/@tailwindcss/cli/dist/index.mjs'),
      '-i',
      'in.css',
      '-o',
      'out.css',
    ]);
  const [plain, typed, importing, theirs] = await compare(
    21,
    coldBuild('default', '{ columns: 12 }'),
    coldBuild('typed', '{ columns: 12 as const }'),
    coldBuild('importing', '{ columns }', "import { columns } from './tokens.js';\n"),
    tailwind,
  );
  assert.equal(
    readFileSync(join(folder, 'out.css'), 'utf8').match(/^\s*(width|order|margin-inline-start):/gm)?.length,
    5 * 37,
  );
  return [
    versus('Cold `build`', "Tailwind 4's CLI", [plain, theirs], 0.4),
    versus('Cold `build`, a config with types', "Tailwind 4's CLI", [typed, theirs], 0.4),
    versus('Cold `build`, a config that imports a file', "Tailwind 4's CLI", [importing, theirs], 0.4),
  ];
}

export async function againstSass(): Promise<string[]> {
  const folder = workFolder('sass', {});
  const source = join(root, 'node_modules/bootstrap/scss/bootstrap-grid.scss');
  const sass = (): Sample =>
    runNode(folder, [
      join(peers, 'node_modules/sass/sass.js'),
      '--quiet',
      '--no-source-map',
      source,
      'out.css',
    ]);
  const samples = await compare(11, coldBuild('preset', 'bootstrap5'), sass);
  assert.match(readFileSync(join(folder, 'out.css'), 'utf8'), /\.col-xxl-12/);
  return versus('Cold `build`, `bootstrap5`', 'Sass 1', samples, 0.15);
}
