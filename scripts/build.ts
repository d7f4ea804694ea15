// Builds dist/: JavaScript with esbuild, declarations with tsc.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

const shared: BuildOptions = {
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
};
const entries = (...folders: string[]): string[] => folders.map((folder) => `src/${folder}/index.ts`);

// Few files load quickly. The entries that reach a browser share no chunk with the generator.
await build({ ...shared, entryPoints: entries('runtime', 'integrations/react') });
await build({
  ...shared,
  entryPoints: entries('.', 'integrations/postcss', 'integrations/vanilla-extract'),
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
});
// As one CommonJS file the command starts much sooner than as ES modules. Each command still loads lazily.
await build({
  ...shared,
  entryPoints: entries('cli'),
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': '__filename' },
});
chmodSync('dist/cli/index.cjs', 0o755);

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
