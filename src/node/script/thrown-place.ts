import { SourceMap, type SourceMapping } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Place } from '../files/input-error.js';

/** Where in the user's files a bundled config threw, if its stack says. */
export function thrownPlace(error: unknown, config: string, sourceMap: string): Place {
  const url = pathToFileURL(config);
  const map = new SourceMap(JSON.parse(sourceMap));
  const frames = (error instanceof Error ? (error.stack ?? '') : '').split(`${url}:`).slice(1);
  for (const frame of frames) {
    const [line = 0, column = 0] = frame.split(':').map((part) => Number.parseInt(part, 10) - 1);
    const { originalSource, originalLine = 0 }: Partial<SourceMapping> = map.findEntry(line, column);
    // A source map names its files by relative URLs. The modules that the loader made up have other names.
    if (originalSource && !/^gridwright:|<stdin>$/.test(originalSource)) {
      return { file: fileURLToPath(new URL(originalSource, url)), line: originalLine + 1 };
    }
  }
  return { file: config };
}
