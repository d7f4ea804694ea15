// Takes the manual's pictures: the default grid's preview, and the Astro example's journal.
// That example must be installed and built, as examples/README.md says.
import { fileURLToPath } from 'node:url';
import { launchChromium } from './browsers.js';

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1100, height: 900 }, deviceScaleFactor: 1.5 });
await page.goto(new URL('../generated/preview.html', import.meta.url).href);
await page.screenshot({ path: 'docs/preview.png' });

// The built page has absolute paths, so it cannot be opened as a file.
await page.route('**/*', (route) => {
  const { pathname } = new URL(route.request().url());
  return route.fulfill({
    path: fileURLToPath(new URL(`../examples/astro/dist${pathname}`, import.meta.url)),
  });
});
await page.goto('http://127.0.0.1/journal/index.html');
await page.screenshot({ path: 'docs/two-dimensions.png', fullPage: true, scale: 'css' });
await browser.close();
