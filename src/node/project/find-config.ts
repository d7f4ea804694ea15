import { listOf } from '../../core/text/list.js';
import { InputError, showPath } from '../files/input-error.js';
import { canonical } from '../files/paths.js';
import type { Sources } from '../files/sources.js';

export const configExtensions = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs', '.json'];

export function listConfigs(folder: string, sources: Sources): string[] {
  return configExtensions
    .map((extension) => canonical(folder, `grid.config${extension}`))
    .filter((path) => sources.note(path));
}

/** The one config of the first folder that has any. */
export function findConfig(folders: readonly string[], sources: Sources): string | undefined {
  for (const folder of folders) {
    const found = listConfigs(folder, sources);
    if (found.length === 1) return found[0];
    if (found.length) {
      const names = listOf(found.map(showPath), 'and');
      throw new InputError(
        `There is more than one config: ${names}. Keep one, or choose one with --config or the plugin's 'config' option.`,
      );
    }
  }
  return undefined;
}
