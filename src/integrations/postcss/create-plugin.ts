import type { AtRule, Helpers, Plugin, Result, Root } from 'postcss';
import { findImport } from '../../node/project/stylesheets.js';
import { createExpander } from './create-expander.js';
import { findUses } from './find-uses.js';
import type { GridSource } from './grid-source.js';
import { inlineImports } from './inline-imports.js';

export const pluginName = 'gridwright';

/** Version 4. Version 3 leaves our at-rules alone, and has no name here. */
const tailwind = 'tailwindcss';

/** The PostCSS plugin. It runs at three moments, so that its place among other plugins matters as little as it can. */
export function createPlugin(source: GridSource): Plugin {
  const plugin: Plugin = {
    postcssPlugin: pluginName,
    prepare(result) {
      const { before, after } = neighbours(plugin, result);
      const expand = createExpander(source);
      // Nothing has run yet, so this is the only moment to see what Tailwind is about to delete.
      const written = before.includes(tailwind) ? (result.root as Root).clone() : undefined;
      return {
        // First, so that the `Once` of a later plugin sees plain CSS.
        async Once(root: Root, helpers: Helpers): Promise<void> {
          if (written && !firstAtRule(root)) await refuseIfDeleted(written, helpers);
          if (after.includes(tailwind)) await inlineImports(root, helpers, findImport);
          await expand(root, helpers, after.includes('postcss-import') ? 'before imports' : 'early');
        },
        // Then for what imports, mixins and variables have brought, while a plugin for nesting can still see the result.
        RootExit: (root, helpers) => expand(root, helpers, 'late'),
        OnceExit: (root, helpers) => expand(root, helpers, 'late'),
      };
    },
  };
  return plugin;
}

/** The names of the plugins on either side. */
function neighbours(plugin: Plugin, { processor }: Result): { before: string[]; after: string[] } {
  const names = processor.plugins.map((other) => ('postcssPlugin' in other ? `${other.postcssPlugin}` : ''));
  const index = processor.plugins.indexOf(plugin);
  return { before: names.slice(0, index), after: names.slice(index + 1) };
}

async function refuseIfDeleted(written: Root, helpers: Helpers): Promise<void> {
  await inlineImports(written, helpers, findImport);
  const deleted = firstAtRule(written);
  if (!deleted) return;
  throw deleted.error(
    `Tailwind deletes @${deleted.name}. List 'gridwright/postcss' before '@tailwindcss/postcss'.`,
  );
}

function firstAtRule(root: Root): AtRule | undefined {
  const uses = findUses(root);
  return uses?.sheets[0] ?? uses?.grids[0]?.[0];
}
