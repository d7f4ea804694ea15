import type { Helpers, Plugin, PluginCreator, Root } from 'postcss';
import type { GridConfig } from '../../core/config/types.js';
import { InputError } from '../../node/files/input-error.js';
import { expandCustomMedia } from './expand-custom-media.js';
import { expandGrid } from './expand-grid.js';
import { expandSheet } from './expand-sheet.js';
import { findUses } from './find-uses.js';
import { createGridSource } from './grid-source.js';
import { reportFault } from './report-fault.js';

export interface PluginOptions {
  /** The path of a config, or a config itself. By default, `grid.config.*` in the working folder. */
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
  const loadGrid = createGridSource(options ?? {});
  return {
    postcssPlugin: 'gridwright',
    // In `Once`, so that the `Once` of a later plugin sees plain CSS.
    async Once(root: Root, helpers: Helpers): Promise<void> {
      const uses = findUses(root);
      if (!uses) return;
      const compiled = await loadGrid(helpers.result).catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        return reportFault(error, root, uses, helpers);
      });
      if (!compiled) return;
      for (const atRule of uses.queries) expandCustomMedia(atRule, compiled.grid, uses.ownMediaNames);
      for (const atRules of uses.grids) expandGrid(atRules, compiled, helpers);
      for (const atRule of uses.sheets) expandSheet(atRule, compiled, helpers);
    },
  };
};
gridwright.postcss = true;

export default gridwright;
