import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { createProject, root } from './project.js';

export const vite = join(root, 'node_modules/vite/bin/vite.js');

/** Makes a production build of `main.ts` with vanilla-extract, and returns its stylesheet and its script. */
export async function buildWithVanillaExtract(files) {
  const project = createProject(
    {
      'package.json': '{ "name": "site", "type": "module" }',
      'index.html': '<script type="module" src="/main.ts"></script>',
      'vite.config.js': `import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
        export default { plugins: [vanillaExtractPlugin()], build: { modulePreload: false } };`,
      ...files,
    },
    ['gridwright', '@vanilla-extract/css', '@vanilla-extract/sprinkles', '@vanilla-extract/vite-plugin'],
  );
  const { code, stderr } = await project.node(vite, 'build');
  expect(code, stderr).toBe(0);
  const asset = (extension) =>
    project.read(
      `dist/assets/${readdirSync(project.path('dist/assets')).find((name) => name.endsWith(extension))}`,
    );
  return { css: asset('.css'), script: asset('.js') };
}
