// Packs the VS Code extension, as editors/vscode/gridwright.vsix.
import { execFileSync, execSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { printNotices } from './build/notices.js';

process.chdir(fileURLToPath(new URL('../editors/vscode', import.meta.url)));
const node = (...args: string[]): unknown => execFileSync(process.execPath, args, { stdio: 'inherit' });

execSync('npm ci --ignore-scripts --prefer-offline --no-audit --no-fund', { stdio: 'inherit' });
node('../../node_modules/typescript/bin/tsc');
const { metafile } = await build({
  absWorkingDir: process.cwd(),
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.cjs',
  bundle: true,
  external: ['vscode'],
  platform: 'node',
  target: 'node20',
  minify: true,
  metafile: true,
});
writeFileSync('dist/NOTICES.txt', printNotices(Object.keys(metafile.inputs)));
copyFileSync('../../LICENSE', 'dist/LICENSE');
node(
  ...'node_modules/@vscode/vsce/vsce package --out gridwright.vsix'.split(' '),
  ...['--no-dependencies', '--allow-missing-repository', '--skip-license'],
);
