import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { compileScript, parse } from 'vue/compiler-sfc';
import { bundle } from '../support/bundle.js';
import { resize, useChromium } from '../support/chromium.js';

const openPage = useChromium();

async function mount(script, html = '') {
  const page = await openPage(1000);
  const complaints = [];
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()),
  );
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.setContent(`<div id="app">${html}</div><div id="later"></div>`);
  await page.addScriptTag({
    content: await bundle(script.replace('./generated/grid.js', './grid.js'), {
      jsx: 'automatic',
      tsconfigRaw: {},
    }),
  });
  return { page, complaints };
}

async function expectToFollow({ page, complaints }) {
  await expect.poll(() => page.textContent('#app')).toContain('lg');
  await resize(page, 600);
  await expect.poll(() => page.textContent('#app')).toContain('sm');
  expect(complaints).toEqual([]);
}

test('useBreakpoint hydrates without a warning, and a later component is right on its first render', async () => {
  const component = `import { useBreakpoint } from 'gridwright/react'; import { breakpoint } from './grid.js';
    function Name({ log = [] }) { const name = useBreakpoint(breakpoint); log.push(name); return <b>{name}</b>; }`;
  const server = await bundle(
    `${component} import { renderToString } from 'react-dom/server'; done(renderToString(<Name />));`,
    {
      jsx: 'automatic',
      platform: 'node',
    },
  );
  const html = await new Promise((done) =>
    new Function('require', 'done', server)(createRequire(import.meta.url), done),
  );
  expect(html).toBe('<b>xs</b>');

  const mounted = await mount(
    `${component} import { createRoot, hydrateRoot } from 'react-dom/client';
     hydrateRoot(app, <Name log={(window.hydrated = [])} />);
     window.mountLater = () => createRoot(later).render(<Name log={(window.mounted = [])} />);`,
    html,
  );
  await expect.poll(() => mounted.page.evaluate('hydrated')).toEqual(['xs', 'lg']);
  await mounted.page.evaluate('mountLater()');
  await expect.poll(() => mounted.page.evaluate('mounted')).toEqual(['lg']);
  await expectToFollow(mounted);
});

const recipe = (language) =>
  new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 's').exec(
    readFileSync(new URL('../../docs/runtime.md', import.meta.url), 'utf8'),
  )[1];

test("the manual's Svelte recipe follows the window", async () => {
  const { js } = compile(recipe('svelte'), { name: 'Recipe' });
  await expectToFollow(
    await mount(`${js.code}; import { mount } from 'svelte'; mount(Recipe, { target: app });`),
  );
});

test("the manual's Vue recipe follows the window", async () => {
  const { content } = compileScript(parse(recipe('vue')).descriptor, {
    id: 'recipe',
    inlineTemplate: true,
    genDefaultAs: 'Recipe',
  });
  const flags =
    'globalThis.__VUE_OPTIONS_API__ = globalThis.__VUE_PROD_DEVTOOLS__ = globalThis.__VUE_PROD_HYDRATION_MISMATCH_DETAILS__ = false';
  await expectToFollow(
    await mount(`${content}; import { createApp } from 'vue'; ${flags}; createApp(Recipe).mount('#app');`),
  );
});
