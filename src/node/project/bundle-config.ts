import { createRequire, isBuiltin } from 'node:module';
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type BuildFailure,
  build,
  type Loader,
  type OnResolveArgs,
  type OnResolveResult,
  type Plugin,
  type PluginBuild,
} from 'esbuild';
import { InputError } from '../files/input-error.js';
import type { Sources } from './sources.js';

const loaders: Record<string, Loader> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx',
  '.jsx': 'jsx',
};

/** What a module can ask about its own place, and the constant that answers for it inside the bundle. */
const ownPlace = {
  'import.meta.url': '__gridwright.url',
  'import.meta.filename': '__gridwright.file',
  'import.meta.dirname': '__gridwright.folder',
  __filename: '__gridwright.file',
  __dirname: '__gridwright.folder',
};

/** Makes a config and the project's files that it imports into one ES module that can run from anywhere. */
export async function bundleConfig(
  file: string,
  sources: Sources,
): Promise<{ code: string; sourceMap: string }> {
  try {
    const { outputFiles } = await build({
      entryPoints: [file],
      absWorkingDir: dirname(file),
      bundle: true,
      write: false,
      outfile: `${file}.js`,
      sourcemap: 'external',
      sourcesContent: false,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      // Node's own conditions only, without the `module` that bundlers add.
      conditions: [],
      logLevel: 'silent',
      define: ownPlace,
      banner: {
        js: `import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(${JSON.stringify(file)});`,
      },
      plugins: [projectFiles(sources)],
    });
    const output = (extension: string): string =>
      outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
    return { code: output('.js'), sourceMap: output('.map') };
  } catch (error) {
    throw explain(error as BuildFailure, file, sources);
  }
}

function projectFiles(sources: Sources): Plugin {
  return {
    name: 'gridwright',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, (request) => locatePackage(request, bundler));
      bundler.onLoad({ filter: /\.(?:[cm]?[jt]s|[jt]sx|jsonc?)$/i }, async ({ path }) => {
        const text = sources.read(path);
        if (!/\.jsonc?$/i.test(path)) {
          return { contents: withOwnPlace(text, path), loader: loaders[extname(path).toLowerCase()] ?? 'js' };
        }
        const { parseJson } = await import('./parse-json.js');
        return { contents: JSON.stringify(parseJson(text, path)), loader: 'json' };
      });
    },
  };
}

/** An installed package stays outside the bundle, under its full path. A workspace's or an alias's source goes in. */
async function locatePackage(
  request: OnResolveArgs,
  bundler: PluginBuild,
): Promise<OnResolveResult | undefined> {
  const { path, kind, importer, resolveDir, pluginData } = request;
  if (kind === 'entry-point' || pluginData === 'nested' || isBuiltin(path)) return undefined;
  const external = (file: string): OnResolveResult => ({
    path: kind === 'require-call' ? file : pathToFileURL(file).href,
    external: true,
  });
  // Our own copy, so that a config also loads where the package is run without being installed.
  if (path === 'gridwright') return external(createRequire(import.meta.url).resolve('gridwright'));

  const found = await bundler.resolve(path, { kind, importer, resolveDir, pluginData: 'nested' });
  return /[\\/]node_modules[\\/].*\.[cm]?js$/.test(found.path) ? external(found.path) : undefined;
}

function withOwnPlace(text: string, file: string): string {
  if (!Object.keys(ownPlace).some((name) => text.includes(name))) return text;
  const place = JSON.stringify({ url: pathToFileURL(file).href, file, folder: dirname(file) });
  // On the first line, so that errors keep their line numbers.
  return `const __gridwright = ${place};${text.replace(/^#!/, '//')}`;
}

function explain(failure: BuildFailure, config: string, sources: Sources): Error {
  const [first] = failure.errors ?? [];
  if (!first) return failure;
  if (first.detail instanceof InputError) return first.detail;
  const { text, location } = first;
  if (!location) return new InputError(text, { file: config });

  const file = resolve(dirname(config), location.file);
  // A watcher has to notice when a missing file appears, under whichever extension.
  const missing = /^Could not resolve "(\..*)"/.exec(text)?.[1];
  if (missing) sources.note(dirname(resolve(dirname(file), missing)));
  return new InputError(text, { file, line: location.line, column: location.column + 1 });
}
