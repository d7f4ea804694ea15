import type { Plugin, PluginCreator } from 'postcss';
import type { GridConfig } from '../../core/config/types.js';
import { createPlugin } from './create-plugin.js';
import { fileSource } from './file-source.js';
import { withRules } from './grid-source.js';
import { readOptions } from './read-options.js';

export interface PluginOptions {
  /**
   * The path or package specifier of a config, or a config itself. By default, `grid.config.*` in the
   * working folder, or else the nearest above each stylesheet.
   */
  readonly config?: string | GridConfig | undefined;
}

/**
 * Expands `@gridwright;`, `@grid col-md-6;` and `@media (--md)`, and keeps the generated helpers up to date.
 *
 * @example
 * // postcss.config.mjs
 * export default { plugins: { 'gridwright/postcss': {} } };
 */
const gridwright: PluginCreator<PluginOptions> = (options?: PluginOptions): Plugin => {
  const config = readOptions('gridwright/postcss', options ?? {});
  if (typeof config !== 'object') return createPlugin(fileSource(config));
  const compiled = withRules(config);
  return createPlugin(async () => ({ compiled }));
};
gridwright.postcss = true;

export default gridwright;
