// Builds dist/: JavaScript with esbuild, declarations with tsc, each as ES modules and as CommonJS.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import type { EmbeddedRuntime } from '../src/node/outputs/embed-runtime.js';
import { printNotices } from './build/notices.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

const integrations = readdirSync('src/integrations')
  .map((name) => `integrations/${name}`)
  .filter((folder) => existsSync(`src/${folder}/index.ts`));
const folders = ['.', 'runtime', ...integrations];
const reachesBrowser = (folder: string): boolean => /\b(runtime|react|vue|testing)$/.test(folder);
const isPlugin = (folder: string): boolean => /\b(postcss|vite)$/.test(folder);
const entries = (list: string[]): string[] => list.map((folder) => `src/${folder}/index.ts`);

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const esm: BuildOptions = {
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  // Any other package is bundled, so that it adds nothing to an install.
  external: ['node:*', ...Object.keys({ ...dependencies, ...peerDependencies })],
  mainFields: ['module', 'main'],
  metafile: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
};
const commonJs: BuildOptions = {
  ...esm,
  format: 'cjs',
  // For Node, esbuild lists the names of the exports, so that an ES module can import them too.
  platform: 'node',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': '__filename' },
};

/** Leaves what matches out of a bundle, which loads it from a file of its own instead. */
const apart = (filter: RegExp, file: string): Plugin => ({
  name: 'apart',
  setup: ({ onResolve }) =>
    onResolve({ filter }, ({ path }) => ({ path: path.replace(filter, file), external: true })),
});
const commands = readdirSync('src/cli/commands')
  .map((name) => name.replace('.ts', ''))
  .filter((name) => name !== 'index');
const postcssLoaderApart = apart(/^postcss-load-config$/, '../../postcss-load-config.cjs');

const results = await Promise.all([
  // Few files load quickly. The entries that reach a browser share no chunk with the generator.
  build({ ...esm, entryPoints: entries(folders.filter(reachesBrowser)) }),
  build({
    ...esm,
    entryPoints: entries(folders.filter((folder) => !reachesBrowser(folder))),
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
    plugins: [postcssLoaderApart],
  }),
  build({
    ...commonJs,
    entryPoints: [
      ...entries(['editor', ...folders.filter((folder) => !isPlugin(folder))]),
      'src/editor/config-process.ts',
    ],
  }),
  // Starting takes as long as there is code to parse, and longer for ES modules. So each command is one CommonJS file.
  build({
    ...commonJs,
    entryPoints: entries(['cli']),
    supported: { 'dynamic-import': false },
    plugins: [apart(new RegExp(`^\\./(${commands.join('|')})\\.js$`), './$1.cjs')],
  }),
  build({
    ...commonJs,
    entryPoints: commands.map((name) => ({ in: `src/cli/commands/${name}.ts`, out: `cli/${name}` })),
    // Node takes longer to find the files of the other libraries than to read them here.
    external: ['esbuild', 'jsonc-parser'],
    // Its ES module would load picomatch a second time, from the disk.
    alias: { tinyglobby: createRequire(import.meta.url).resolve('tinyglobby') },
    logOverride: { 'require-resolve-not-external': 'silent' },
    plugins: [apart(/^.*\/editor\/index\.js$/, '../editor/index.cjs')],
  }),
  // As a dependency, its optional peers would clash with a project's older PostCSS, yaml or tsx.
  build({
    ...commonJs,
    entryPoints: { 'postcss-load-config': 'postcss-load-config' },
    external: ['jiti', 'tsx', 'yaml'],
  }),
  // The inspector is not imported: its text goes into each grid.inspector.js.
  build({
    entryPoints: entries(['inspector']),
    outfile: 'dist/inspector/script.js',
    bundle: true,
    minify: true,
    globalName: 'inspector',
    target: ['chrome110', 'firefox115', 'safari16.4'],
  }),
  // Loaders expect `require()` to return a plugin itself, and compiled imports look for its `default`.
  build({
    ...commonJs,
    entryPoints: entries(folders.filter(isPlugin)),
    footer: { js: 'module.exports = Object.assign(module.exports.default, module.exports);' },
    plugins: [postcssLoaderApart],
  }),
]);
chmodSync('dist/cli/index.cjs', 0o755);
writeFileSync(
  'dist/NOTICES.txt',
  printNotices(results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}))),
);

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });

writeFileSync('dist/runtime/embedded.json', JSON.stringify(await embeddedRuntime()));

const declared = new Set<string>();
for (const folder of folders) declareForCommonJs(new URL(`../dist/${folder}/index.d.ts`, import.meta.url));
for (const folder of folders.filter(isPlugin)) declareAsModuleExports(`dist/${folder}/index.d.cts`);

/** The runtime and its types as text, for helpers that import nothing. */
async function embeddedRuntime(): Promise<EmbeddedRuntime> {
  const { outputFiles } = await build({
    ...esm,
    entryPoints: entries(['runtime']),
    // Not the syntax, which would come out as linters refuse it.
    minifyIdentifiers: true,
    minifyWhitespace: true,
    write: false,
  });
  const [code = '', list = ''] = outputFiles[0]?.text.split(/export\{(.*)\};\s*$/) ?? [];
  const names = Object.fromEntries(list.split(',').map((pair) => pair.split(' as ').reverse()));

  const read = (name: string): string => readFileSync(`dist/runtime/${name}.d.ts`, 'utf8');
  const filesOf = (text: string, keyword: string): string[] =>
    [...text.matchAll(new RegExp(`^${keyword} .* from './(.*)\\.js';`, 'gm'))].flatMap(
      ([, name]) => name ?? [],
    );
  const files = new Set(filesOf(read('index'), 'export type'));
  for (const name of files) for (const imported of filesOf(read(name), 'import')) files.add(imported);
  const types = [...files].map((name) => read(name).replace(/^(?:import .*|export \{\};)\n/gm, ''));
  return { code, names, types: types.join('').trim() };
}

/** Copies a declaration file, and all that it imports, to `.d.cts`. */
function declareForCommonJs(file: URL): void {
  if (declared.has(file.href)) return;
  declared.add(file.href);
  const text = readFileSync(file, 'utf8').replace(
    /(?<=^(?:import|export|\}).* from |import\()(['"])(\.\.?\/.*?)\.js\1/gm,
    (_, _quote, path: string) => {
      declareForCommonJs(new URL(`${path}.d.ts`, file));
      return `'${path}.cjs'`;
    },
  );
  writeFileSync(new URL(file.href.replace(/ts$/, 'cts')), text);
}

/** Says in a plugin's declarations what the footer above does. */
function declareAsModuleExports(file: string): void {
  const text = readFileSync(file, 'utf8');
  const types = [...text.matchAll(/^export (?:interface|type) (\w+)/gm)].map(([, name]) => name);
  writeFileSync(
    file,
    `${text.replace(/^export default .*\n/m, '').replace(/^export /gm, '')}` +
      `declare const plugin: typeof gridwright & { default: typeof gridwright };\n` +
      `declare namespace plugin {\n    export type { ${types.join(', ')} };\n}\nexport = plugin;\n`,
  );
}
