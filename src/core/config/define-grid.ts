import type { ExactConfig } from './exact-config.js';
import type { GridConfig } from './types.js';

/**
 * Types a config and returns it as it is. Its values are checked when it is compiled.
 *
 * @example
 * export default defineGrid({ columns: 16, gutter: '1.5rem' });
 */
export function defineGrid<const Config extends GridConfig>(config: ExactConfig<Config>): Config {
  return config as Config;
}
