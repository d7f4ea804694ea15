import { type ResolvedGrid, resolveGrid } from '../../core/config/resolve-grid.js';
import { didYouMean, suggest } from '../../core/text/suggest.js';

/** Checks a plugin's options, and returns the name of the config, the grid itself, or nothing. */
export function readOptions(
  entry: string,
  options: { readonly config?: unknown },
): string | ResolvedGrid | undefined {
  const stray = Object.keys(options).find((key) => key !== 'config');
  if (stray !== undefined) {
    const hint = didYouMean(suggest(stray, ['config'])) || ` A grid's own keys go inside it.`;
    throw new TypeError(`${entry} has no option '${stray}', only 'config'.${hint}`);
  }
  const { config } = options;
  return config === undefined || typeof config === 'string' ? config : resolveGrid(config);
}
