import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { resize, useChromium } from '../support/chromium.js';
import { everything } from '../support/configs.js';
import { createProject } from '../support/project.js';

const openPage = useChromium();
const withWidths = { ...everything, widths: { pane: { md: '15rem', lg: 320 }, hall: '90rem' } };

test.each([
  [
    'the default grid',
    {},
    [
      [400, 'xs', 12],
      [800, 'md', 12],
      [1300, 'xl', 12],
    ],
  ],
  [
    'a grid with everything',
    withWidths,
    [
      [400, 'xs', 4],
      [800, 'md', 8],
      [1500, '2xl', 12],
    ],
  ],
])('the preview of %s works alone, with scripts off', async (_, config, expectations) => {
  const project = createProject({ 'grid.config.json': JSON.stringify(config) });
  expect((await project.run('preview', '--out', 'my page.html')).stdout).toMatch(/^my page\.html .* written/);
  const page = await openPage(400, { javaScriptEnabled: false });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(project.path('my page.html')).href);

  for (const [width, name, columns] of expectations) {
    await resize(page, width);
    expect(await page.locator('._now:visible b').allTextContents()).toEqual([name]);
    expect(await page.locator('._shown:visible').first().textContent()).toBe(`visible('${name}')`);
    const stripes = await page.locator('._stripe:visible').all();
    const boxes = await Promise.all(stripes.map((stripe) => stripe.boundingBox()));
    expect(boxes.map(({ y }) => y)).toEqual(Array(columns).fill(boxes[0].y));
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
  }
  const optional = ['Named widths', 'CSS grid', 'Bleed', 'Padding'];
  const titles = await page.locator('h2, th').allTextContents();
  expect(optional.filter((title) => titles.includes(title))).toEqual(config === withWidths ? optional : []);
  await page.getByLabel('Column overlay').uncheck();
  expect(await page.locator('._stripe:visible').count()).toBe(0);
  expect(requests).toHaveLength(1);
  expect(project.read('my page.html')).not.toMatch(/<script src/);
});

test('the preview shows a named width as a column, a container and cards', async () => {
  const config = { widths: { pane: { md: '15rem', lg: 320 } }, features: { cssGrid: true } };
  const project = createProject({ 'grid.config.json': JSON.stringify(config) });
  await project.run('preview', '--out', 'page.html');
  const page = await openPage(1000, { javaScriptEnabled: false });
  await page.goto(pathToFileURL(project.path('page.html')).href);
  expect(await page.locator('h3').textContent()).toBe('pane 15rem, 320px from lg');
  const widthOf = async (call) => (await page.locator('._cell', { hasText: call }).boundingBox()).width;
  const calls = ["col('pane')", "container('pane')", "grid({ cols: 'pane' })", 'grid({ cols: { md: 5 } })'];
  // The page's content is 930px wide, and its gutter 30px.
  expect(await Promise.all(calls.map(widthOf))).toEqual([320, 320, 450, 162]);
});

test("the preview never replaces a page of the user's", async () => {
  const project = createProject({ 'index.html': '<!doctype html>mine' });
  expect((await project.run('preview', '--out', 'index.html')).code).toBe(1);
  expect(project.read('index.html')).toBe('<!doctype html>mine');
});
