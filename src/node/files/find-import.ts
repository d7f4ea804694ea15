import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';

/** The file that `@import` names in the file `importer`: one beside it, or else a package's. */
export async function findImport(specifier: string, importer: string): Promise<string | undefined> {
  const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  const beside = resolve(dirname(importer), specifier);
  return [beside, `${beside}.css`].find(isFile) ?? (await findInPackage(specifier, resolve(importer)));
}

/** As Tailwind looks for it: by the `style` field and the `style` condition. */
async function findInPackage(specifier: string, importer: string): Promise<string | undefined> {
  let file: string | undefined;
  await build({
    stdin: { contents: '' },
    write: false,
    logLevel: 'silent',
    platform: 'neutral',
    mainFields: ['style'],
    conditions: ['style'],
    resolveExtensions: ['.css'],
    plugins: [
      {
        name: 'gridwright',
        setup: (bundler) =>
          bundler.onStart(async () => {
            const found = await bundler.resolve(specifier, {
              kind: 'import-rule',
              resolveDir: dirname(importer),
            });
            if (!found.external) file = found.path || undefined;
          }),
      },
    ],
  });
  return file;
}
