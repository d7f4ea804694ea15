import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { expectCleanAudit, inspectorScript } from './audit.js';
import { resize } from './chromium.js';
import { near } from './layout.js';
import { root } from './project.js';
import { openFolder } from './site.js';

const [introduction, ...sections] = readFileSync(join(root, 'docs/recipes.md'), 'utf8').split(/^## /m);

export const recipeConfig = /^```ts\n(.*?)^```/ms.exec(introduction)[1];

export const recipeText = (title) => sections.find((text) => text.startsWith(`${title}\n`));

/** The manual's files for a recipe: the shared config, and each sample that has a file's name above it. */
export function recipe(title) {
  const samples = [...recipeText(title).matchAll(/^`(\S+)`:\n\n```\w+\n(.*?)^```/gms)];
  return {
    'grid.config.ts': recipeConfig,
    ...Object.fromEntries(samples.map(([, name, text]) => [name, text])),
  };
}

/** What that config says, for the inspector. */
export const recipeGrid = { columns: 16, gutter: 24, breakpoints: { md: 700, lg: 1100 } };

/** With 16 columns and a 24px gutter, the two are stacked below 700px, and take 12 and 4 columns from there. */
export async function expectRecipeLayout(page, config = recipeGrid) {
  await page.addStyleTag({ content: 'body { margin: 0 }' });
  for (const [width, main, aside] of [
    [699, { x: 0, width: 699 }, { x: 0, width: 699 }],
    [700, { x: 0, width: 525 }, { x: 525, width: 175 }],
    [1200, { x: 0, width: 900 }, { x: 900, width: 300 }],
  ]) {
    await resize(page, width);
    const boxes = await Promise.all(['main', 'aside'].map((name) => page.locator(name).boundingBox()));
    expect(boxes, `at ${width}px`).toEqual([near(main), near(aside)]);
  }
  await expectCleanAudit(page, inspectorScript(config));
}

export async function expectRecipeSite(page, folder, config) {
  await openFolder(page, folder);
  await expectRecipeLayout(page, config);
  if (process.env.SCREENSHOTS) {
    const name = expect.getState().currentTestName.replace(/\W+/g, '-').slice(0, 40);
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `recipe-${name}.png`) });
  }
}
