// Takes docs/editor.png in real VS Code, with the extension that `npm run vscode` packed.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openVsCode, pick, trust } from './open-vscode.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'gridwright-site-'));
mkdirSync(join(folder, 'node_modules'));
symlinkSync(root, join(folder, 'node_modules/gridwright'), 'junction');
writeFileSync(
  join(folder, 'home.html'),
  `<div class="container">
  <div class="row gy-3">
    <main class="col-xs-12 col-md-9"></main>
    <aside class="col-md-"></aside>
  </div>
</div>
`,
);

const { page, close } = await openVsCode(folder, {
  'breadcrumbs.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.fontSize': 13,
});
try {
  await page.setViewportSize({ width: 1110, height: 700 });
  await trust(page);
  await pick(page, '>View: Close All Editors');
  await pick(page, '>View: Toggle Primary Side Bar Visibility');
  await pick(page, join(folder, 'home.html'), 'home.html');
  await page.locator('.squiggly-warning').waitFor({ state: 'attached' });
  await pick(page, ':4:26', 'Go to line 4');
  await page.keyboard.press('Control+Space');
  await page.locator('.suggest-widget .focused', { hasText: 'col-md-1' }).waitFor();
  await page.locator('.suggest-widget .focused .readMore').dispatchEvent('click');
  await page.locator('.suggest-details', { hasText: 'Spans 1 of 12' }).waitFor();
  for (const key of ['ArrowDown', 'ArrowDown']) await page.keyboard.press(key);
  await page.locator('.suggest-details', { hasText: /Spans 3 of 12.*25%/s }).waitFor();
  const editor = await page.locator('.part.editor').boundingBox();
  if (editor)
    await page.screenshot({ path: join(root, 'docs/editor.png'), clip: { ...editor, height: 350 } });
} finally {
  await close();
  rmSync(folder, { recursive: true });
}
