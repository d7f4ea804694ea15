import type { BuildOptions } from 'esbuild';
import { runEsbuild } from './run-esbuild.js';

/** The file that `import(specifier)` would load in a folder, if there is one. */
export async function resolvePackage(specifier: string, folder: string): Promise<string | undefined> {
  return (await resolveWith({}, specifier, folder)) ?? resolveAsBundler(specifier, folder);
}

/** For a package in which Node finds nothing, since it has a `module` field only. */
export function resolveAsBundler(specifier: string, folder: string): Promise<string | undefined> {
  return resolveWith({ mainFields: ['module'] }, specifier, folder);
}

async function resolveWith(
  options: BuildOptions,
  specifier: string,
  folder: string,
): Promise<string | undefined> {
  let file: string | undefined;
  await runEsbuild({
    ...options,
    stdin: { contents: '' },
    absWorkingDir: folder,
    plugins: [
      {
        name: 'gridwright',
        setup: (bundler) =>
          bundler.onStart(async () => {
            const found = await bundler.resolve(specifier, { kind: 'import-statement', resolveDir: folder });
            if (!found.external) file = found.path || undefined;
          }),
      },
    ],
  });
  return file;
}
