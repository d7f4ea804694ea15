import { describe, expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { findRouter } from '../../src/templates/inline/find-router.js';
import { useChromium } from '../support/chromium.js';
import { createProject } from '../support/project.js';

const open = useChromium();
const rulesOf = (page) => /<style data-grid>(.*)<\/style>/.exec(page)[1];

describe('a site with a client-side router', () => {
  const page = (classes) =>
    `<style data-grid></style><meta name="turbo-cache-control"><div class="row"><p class="${classes}"></p></div>`;
  const site = { 'home.html': page('col-12 col-md-6'), 'about.html': page('col-12') };

  /** Turbo adds each style element that the head lacks, and takes none away. */
  async function shareOfRowBackHome(project) {
    const [home, about] = [project.read('home.html'), project.read('about.html')];
    const tab = await open(1000);
    await tab.setContent(home);
    if (rulesOf(about) !== rulesOf(home)) await tab.addStyleTag({ content: rulesOf(about) });
    const widthOf = async (selector) => (await tab.locator(selector).boundingBox()).width;
    return (await widthOf('p')) / (await widthOf('.row'));
  }

  test('is warned about once, and keeps its layout with --shared', async () => {
    const project = createProject(site);
    expect(await project.run('inline', '.')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^Warning: about\.html uses Turbo, .* --shared\.\n$/),
    });
    expect(await shareOfRowBackHome(project)).toBe(1);
    expect(await project.run('inline', '--shared', '.')).toMatchObject({ code: 0, stderr: '' });
    expect(await shareOfRowBackHome(project)).toBe(0.5);
  });

  test('gets the rules that any page or fragment uses, and not those of an earlier run', async () => {
    const project = createProject({
      ...site,
      'old.html': '<style data-grid>.col-3{}</style>',
      'part.html': Buffer.from('\uFEFF<p class="order-2">', 'utf16le'),
      'unclosed.html': '<style data-grid><p>',
    });
    expect(await project.run('inline', '--shared', '.')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^unclosed\.html:1:18: .*\n$/),
    });
    const css = compileGrid().cssFor('row col-12 col-md-6 order-2');
    expect(['home.html', 'about.html', 'old.html'].map((name) => rulesOf(project.read(name)))).toEqual([
      css,
      css,
      css,
    ]);
  });
});

test.each([
  ['<script src="/js/turbo.js"></script>', 'Turbo'],
  ['<script type=module src=/assets/turbo.es2017-esm.js></script>', 'Turbo'],
  ['<script type="importmap">{ "imports": { "@hotwired/turbo-rails": "/t.js" } }</script>', 'Turbo'],
  ['<link rel="stylesheet" href="/a.css" data-turbo-track="reload">', 'Turbo'],
  ['<script src="/vendor/turbolinks.min.js"></script>', 'Turbolinks'],
  ['<body hx-boost="true">', 'htmx'],
  ['<meta name="astro-view-transitions-enabled" content="true">', "Astro's ClientRouter"],
  ["<script type=module>import Swup from 'swup';</script>", 'Swup'],
  ['<script src="/lib/swup@4"></script>', 'Swup'],
  ['<body data-barba="wrapper">', 'Barba'],
  ['<script src="/jquery.pjax.js"></script>', 'pjax'],
  ['<p>We moved from Turbo and turbolinks.js to hx-boost="true" and data-turbo.</p>', undefined],
  ['<a href="/cars/turbo.js"><img src="turbo.png"><script src="/turbocharger.js"></script>', undefined],
  ['<body hx-boost="false">', undefined],
])('the router in %s is %s', (html, router) => {
  expect(findRouter(html)).toBe(router);
});

test('an XHTML page stays well formed, and its rules apply', async () => {
  const page =
    '<html xmlns="http://www.w3.org/1999/xhtml"><head><style data-grid=""></style></head><body><p class="hidden-below-md">a</p></body></html>';
  const project = createProject({ 'a.xhtml': page, 'b.html': `<?xml version="1.0"?>${page}` });
  await project.run('inline', '.');
  expect((await project.run('inline', '.')).stdout.match(/unchanged/g)).toHaveLength(2);

  const tab = await open(500);
  for (const [name, type] of [
    ['a.xhtml', 'application/xhtml+xml'],
    ['b.html', 'application/xhtml+xml'],
    ['b.html', 'text/html'],
  ]) {
    await tab.goto(`data:${type},${encodeURIComponent(project.read(name))}`);
    const seen = await tab.evaluate(() => [
      document.querySelector('parsererror'),
      getComputedStyle(document.querySelector('p')).display,
    ]);
    expect(seen).toEqual([null, 'none']);
  }
});
