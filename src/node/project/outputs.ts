import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type HelperFormat, helperFileNames, printHelpers } from '../../core/codegen/print-helpers.js';
import { compileResolved } from '../../core/compile-grid.js';
import type { Output } from '../../core/config/read-output.js';
import type { ResolvedGrid } from '../../core/config/resolve-grid.js';
import { banner } from '../../core/text/banner.js';
import { toText } from '../files/encoding.js';
import type { GeneratedFile } from '../files/generated-files.js';
import type { Project } from './load-project.js';

export function sheetFile(resolved: ResolvedGrid, folder: string, minify: boolean): GeneratedFile {
  const css = compileResolved(resolved).css({ minify });
  return {
    path: join(folder, 'grid.css'),
    content: `/* ${banner('grid.css')} */\n${css}${minify ? '\n' : ''}`,
  };
}

/** The helper files of one kind. Those of the other kind are listed too, to be removed. */
export function helperFiles(
  resolved: ResolvedGrid,
  folder: string,
  kind: Output['helpers'],
): GeneratedFile[] {
  if (kind === 'none') return [];
  const file = (format: HelperFormat, isWanted: boolean): GeneratedFile => ({
    path: join(folder, helperFileNames[format]),
    content: isWanted ? printHelpers(resolved, format) : undefined,
  });
  const isJs = kind === 'js';
  return [file('ts', !isJs), file(isJs && isCommonJs(folder) ? 'cjs' : 'js', isJs), file('d.ts', isJs)];
}

/** The config's kind of helpers, unless `build --helpers js` has put others in their place. */
export function helperKindInUse({ grid, outputDir }: Project): Output['helpers'] {
  const has = (format: HelperFormat): boolean => existsSync(join(outputDir, helperFileNames[format]));
  return grid.output.helpers === 'ts' && !has('ts') && has('js') ? 'js' : grid.output.helpers;
}

/** Under `"type": "commonjs"`, Node and bundlers refuse a `.js` file that is an ES module. */
function isCommonJs(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"commonjs"/.test(toText(readFileSync(manifest)));
  return dirname(folder) !== folder && isCommonJs(dirname(folder));
}
