import { build } from 'esbuild';
import { compileGrid } from '../../src/index.js';
import { root } from './project.js';

/** Bundles a browser module, in which `./grid.js` is the helper file of `config`. */
export async function bundle(contents, { config = {}, ...options } = {}) {
  const helpers = {
    name: 'helpers',
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/grid\.js$/ }, () => ({ path: 'grid', namespace: 'helpers' }));
      bundler.onLoad({ filter: /./, namespace: 'helpers' }, () => ({
        contents: compileGrid(config).helpersSource(),
        loader: 'ts',
        resolveDir: root,
      }));
    },
  };
  const stdin = { contents, resolveDir: root, loader: 'tsx' };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    plugins: [helpers],
    logLevel: 'error',
    ...options,
  });
  return outputFiles[0].text;
}

/** A script that puts the helpers of `config` in the global `grid`. */
export const helperScript = (config) => bundle("export * from './grid.js'", { config, globalName: 'grid' });
