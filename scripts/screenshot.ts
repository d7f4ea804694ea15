// Takes the README's picture of the default grid's preview.
import { launchChromium } from './browsers.js';

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1100, height: 900 }, deviceScaleFactor: 1.5 });
await page.goto(new URL('../generated/preview.html', import.meta.url).href);
await page.screenshot({ path: 'docs/preview.png' });
await browser.close();
