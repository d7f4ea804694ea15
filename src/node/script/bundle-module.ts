import { dirname, extname, resolve } from 'node:path';
import type { BuildFailure, Loader, OnLoadResult } from 'esbuild';
import { InputError } from '../files/input-error.js';
import type { Sources } from '../files/sources.js';
import { resolveImports } from './resolve-imports.js';
import { runEsbuild } from './run-esbuild.js';
import { ScriptError } from './script-error.js';

const loaders: Record<string, Loader> = {
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx',
  '.jsx': 'jsx',
};

/** What depends on a module's own place, and what answers for it inside the bundle. */
const ownPlace = {
  'import.meta': '__gridwright.meta',
  __filename: '__gridwright.meta.filename',
  __dirname: '__gridwright.meta.dirname',
  __computed_import: '__gridwright.import',
  __computed_require: '__gridwright.require',
};

/**
 * What only a run can resolve: `import(name)`, `require('./' + name)`, `require.resolve(…)`. Each gets a new
 * name, which esbuild replaces where it is code. Where it was text, it gets its old name back.
 */
const computed =
  /(?<![\w$/-]|[^.]\.)(?:(?:import|require)(?=\s*\((?!\s*(['"])[^'"]*\1\s*[,)]))|require(?=\.(?:resolve|cache|main)\b))/g;

/** Makes a module and the project's files that it imports into one ES module, which exports it as `all`. */
export async function bundleModule(
  specifier: string,
  importer: string,
  hostUrl: string,
  sources: Sources,
): Promise<{ code: string; sourceMap: string }> {
  const { outputFiles = [] } = await runEsbuild({
    stdin: {
      contents: `export const all = await import(${JSON.stringify(specifier)});`,
      resolveDir: dirname(importer),
    },
    absWorkingDir: dirname(importer),
    outfile: `${importer}.js`,
    sourcemap: 'external',
    sourcesContent: false,
    define: ownPlace,
    banner: {
      js: `import { __host } from '${hostUrl}'; const { require } = __host.scopeOf(${JSON.stringify(importer)});`,
    },
    plugins: [
      resolveImports(sources),
      {
        name: 'read-files',
        setup: (bundler) =>
          bundler.onLoad({ filter: /\.(?:[cm]?[jt]s|[jt]sx|jsonc?)$/i, namespace: 'file' }, ({ path }) =>
            load(path, sources),
          ),
      },
    ],
  }).catch((error: BuildFailure) => {
    throw explain(error, importer);
  });
  const output = (extension: string): string =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  return { code: output('.js').replace(/__computed_(?=import|require)/g, ''), sourceMap: output('.map') };
}

async function load(file: string, sources: Sources): Promise<OnLoadResult> {
  const text = sources.read(file);
  if (!/\.jsonc?$/i.test(file)) {
    return { contents: withOwnPlace(text, file), loader: loaders[extname(file).toLowerCase()] ?? 'js' };
  }
  const { parseJson } = await import('../files/parse-json.js');
  return { contents: JSON.stringify(parseJson(text, file)), loader: 'json' };
}

function withOwnPlace(text: string, file: string): string {
  const hasOwnRequire = /\b(?:const|let|var|function)\s+require\b/.test(text);
  const code = text.replace(computed, (name) =>
    name === 'require' && hasOwnRequire ? name : `__computed_${name}`,
  );
  if (!/import\s*\.\s*meta|__filename|__dirname|__computed_/.test(code)) return code;
  // On the first line, so that errors keep their line numbers.
  return `const __gridwright = __host.scopeOf(${JSON.stringify(file)});${code.replace(/^#!/, '//')}`;
}

function explain(failure: BuildFailure, importer: string): Error {
  const [first] = failure.errors ?? [];
  if (!first) return failure;
  if (first.detail instanceof InputError) return first.detail;
  const { text, location } = first;
  if (!location || location.file === '<stdin>') return new ScriptError(text, { file: importer });
  const file = resolve(dirname(importer), location.file);
  return new ScriptError(text, { file, line: location.line, column: location.column + 1 });
}
