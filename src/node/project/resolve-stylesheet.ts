import { build } from 'esbuild';

/** A package's stylesheet, as Tailwind looks for it: by the `style` field and the `style` condition. */
export async function resolveStylesheet(specifier: string, folder: string): Promise<string | undefined> {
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
            const found = await bundler.resolve(specifier, { kind: 'import-rule', resolveDir: folder });
            if (!found.external) file = found.path || undefined;
          }),
      },
    ],
  });
  return file;
}
