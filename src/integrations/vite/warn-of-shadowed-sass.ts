import type { Plugin } from 'postcss';
import { hasBanner } from '../../core/text/banner.js';
import type { LiveProject } from './live-project.js';

/** Sass itself takes `generated/grid` for `_grid.scss`. Vite gives it `grid.css`, and Bootstrap then keeps its own grid. */
export function warnOfShadowedSass(project: LiveProject): Plugin {
  return {
    postcssPlugin: 'gridwright-sass',
    async Once(root, { result }) {
      // What Sass has loaded is part of its output, where a CSS `@import` has a source of its own.
      const loaded = root.nodes.find(
        (node) =>
          node.type === 'comment' &&
          node.source?.input === root.source?.input &&
          hasBanner(`${node}`, 'grid.css'),
      );
      if (!loaded || !/\.s[ac]ss\b/.test(result.opts.from ?? '') || !(await project().result).hasSass) return;
      loaded.warn(
        result,
        "Sass has loaded grid.css here. For the variables and mixins, write the name in full, as in 'generated/_grid.scss'. For the stylesheet, write @gridwright;",
      );
    },
  };
}
