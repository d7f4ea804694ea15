import { SourceMap, type SourceMapping } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Place } from '../files/input-error.js';

/** Where in the user's files a bundled config threw, if its stack says. */
export function thrownPlace(error: unknown, config: string, sourceMap: string): Place {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, line, column] = /^(\d+):(\d+)/.exec(stack.split(`${pathToFileURL(config)}:`)[1] ?? '') ?? [];
  if (!line) return { file: config };
  const entry = new SourceMap(JSON.parse(sourceMap)).findEntry(Number(line) - 1, Number(column) - 1);
  const { originalSource, originalLine = 0 }: Partial<SourceMapping> = entry;
  if (originalSource === undefined) return { file: config };
  // A source map names its files by relative URLs.
  return { file: fileURLToPath(new URL(originalSource, pathToFileURL(config))), line: originalLine + 1 };
}
