import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The path of a file in this package's `dist/`, from whichever bundle asks. */
export function builtFile(name: string): string {
  return join(createRequire(import.meta.url).resolve('gridwright/package.json'), '../dist', name);
}
