import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { compileScript, parse } from 'vue/compiler-sfc';
import { bundle } from '../support/bundle.js';
import { resize, useChromium } from '../support/chromium.js';

const openPage = useChromium();
const build = (script, options) =>
  bundle(script.replace('./generated/grid.js', './grid.js'), {
    jsx: 'automatic',
    tsconfigRaw: {},
    ...options,
  });

/** Runs a script in Node until it calls `done` with its HTML. */
async function serve(script) {
  const server = await build(script, { platform: 'node', format: 'iife' });
  return new Promise((done) => new Function('require', 'done', server)(createRequire(import.meta.url), done));
}

async function mount(script, html = '') {
  const page = await openPage(1000);
  const complaints = [];
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()),
  );
  page.on('pageerror', (error) => complaints.push(error.message));
  await page.setContent(`<div id="app">${html}</div><div id="later"></div>`);
  await page.addScriptTag({ content: await build(script) });
  return { page, complaints };
}

async function expectToFollow({ page, complaints }, [wide, narrow] = ['lg', 'sm']) {
  await expect.poll(() => page.innerHTML('#app')).toContain(wide);
  await resize(page, 600);
  await expect.poll(() => page.innerHTML('#app')).toContain(narrow);
  expect(complaints).toEqual([]);
}

const vueFlags =
  'globalThis.__VUE_OPTIONS_API__ = globalThis.__VUE_PROD_DEVTOOLS__ = globalThis.__VUE_PROD_HYDRATION_MISMATCH_DETAILS__ = false;';

const frameworks = {
  React: {
    component: (options) => `import { useBreakpoint } from 'gridwright/react';
      function Name({ log = [] }) { const name = useBreakpoint(breakpoint, ${options}); log.push(name); return <b>{name}</b>; }`,
    server: "import { renderToString } from 'react-dom/server'; done(renderToString(<Name />));",
    client: `import { createRoot, hydrateRoot } from 'react-dom/client';
      hydrateRoot(app, <Name log={(window.hydrated = [])} />);
      window.mountLater = () => createRoot(later).render(<Name log={(window.mounted = [])} />);`,
  },
  Vue: {
    component: (
      options,
    ) => `import { createApp, createSSRApp, h } from 'vue'; import { useBreakpoint } from 'gridwright/vue'; ${vueFlags}
      const named = (log = []) => ({ setup() { const name = useBreakpoint(breakpoint, ${options}); return () => (log.push(name.value), h('b', name.value)); } });`,
    server:
      "import { renderToString } from 'vue/server-renderer'; renderToString(createSSRApp(named())).then(done);",
    client: `createSSRApp(named((window.hydrated = []))).mount('#app');
      window.mountLater = () => void createApp(named((window.mounted = []))).mount('#later');`,
  },
};

test.each([
  ['React', 'undefined', 'xs'],
  ['React', "{ server: 'xl' }", 'xl'],
  ['Vue', 'undefined', 'xs'],
  ['Vue', "{ server: 'xl' }", 'xl'],
])(
  "%s's useBreakpoint, given %s, hydrates as %s, and a later component is right on its first render",
  async (name, options, first) => {
    const { component, server, client } = frameworks[name];
    const shared = `import { breakpoint } from './grid.js'; ${component(options)}`;
    const html = await serve(shared + server);
    expect(html).toBe(`<b>${first}</b>`);

    const mounted = await mount(shared + client, html);
    await expect.poll(() => mounted.page.evaluate('hydrated')).toEqual([first, 'lg']);
    await mounted.page.evaluate('mountLater()');
    await expect.poll(() => mounted.page.evaluate('mounted')).toEqual(['lg']);
    await expectToFollow(mounted);
  },
);

test("Vue's useBreakpoint stops listening with its component or its scope", async () => {
  const { page } =
    await mount(`import { createApp, effectScope } from 'vue'; import { useBreakpoint } from 'gridwright/vue'; ${vueFlags}
    let listening = 0;
    const store = { base: 'xs', subscribe: (listener) => (listening++, listener('md'), () => listening--) };
    const [application, scope] = [createApp({ setup: () => (useBreakpoint(store), () => null) }), effectScope()];
    const steps = [() => application.mount('#app'), () => scope.run(() => useBreakpoint(store)), () => application.unmount(), () => scope.stop()];
    window.counts = steps.map((step) => (step(), listening));`);
  expect(await page.evaluate('counts')).toEqual([1, 2, 1, 0]);
});

test('a React component hands its ref to the element', async () => {
  const { page } =
    await mount(`import { createRoot } from 'react-dom/client'; import { createComponents } from 'gridwright/react'; import { col } from './grid.js';
    const { Col } = createComponents({ col });
    createRoot(app).render(<Col as="aside" span={4} ref={(node) => { window.got = node.outerHTML; }} />);`);
  await expect.poll(() => page.evaluate('window.got')).toBe('<aside class="col-4"></aside>');
});

const recipes = (language) =>
  [
    ...readFileSync(new URL('../../docs/runtime.md', import.meta.url), 'utf8').matchAll(
      /```(\w+)\n(.*?)```/gs,
    ),
  ]
    .filter(([, written]) => written === language)
    .map(([, , code]) => code);

test.each([
  [0, ['lg', 'sm']],
  [1, ['lg.png', 'sm.png']],
])("the manual's Svelte recipe %i follows the window once it is hydrated", async (index, shown) => {
  const code = (generate) => compile(recipes('svelte')[index], { name: 'Recipe', generate }).js.code;
  const html = await serve(
    `${code('server')}; import { render } from 'svelte/server'; done(render(Recipe).body);`,
  );
  expect(html).toContain('xs');
  await expectToFollow(
    await mount(
      `${code('client')}; import { hydrate } from 'svelte'; hydrate(Recipe, { target: app });`,
      html,
    ),
    shown,
  );
});

test("the manual's Vue recipe follows the window once it is hydrated", async () => {
  const { content } = compileScript(parse(recipes('vue')[0]).descriptor, {
    id: 'recipe',
    inlineTemplate: true,
    genDefaultAs: 'Recipe',
  });
  const shared = `${content}; import { createSSRApp } from 'vue'; ${vueFlags}`;
  const html = await serve(
    `${shared} import { renderToString } from 'vue/server-renderer'; renderToString(createSSRApp(Recipe)).then(done);`,
  );
  expect(html).toContain('rows="3"');
  await expectToFollow(await mount(`${shared} createSSRApp(Recipe).mount('#app');`, html), [
    'rows="8"',
    'rows="3"',
  ]);
});
