import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { resetViewport, setViewportWidth } from '../../src/integrations/testing/index.js';
import { loadHelpers } from '../support/helpers.js';
import { createProject, root } from '../support/project.js';

afterEach(() => {
  resetViewport();
  vi.unstubAllGlobals();
});

const environments = {
  'bare Node': () => ({}),
  jsdom: () => ({ window: new JSDOM().window }),
  'happy-dom': () => {
    const window = new Window({ width: 1024 });
    return { window, matchMedia: window.matchMedia.bind(window) };
  },
};

describe.each(Object.entries(environments))('in %s', (name, globals) => {
  test('the runtime answers for the width, tells earlier subscribers, and is put back', () => {
    for (const [key, value] of Object.entries(globals())) vi.stubGlobal(key, value);
    const before = [globalThis.matchMedia, globalThis.window?.matchMedia];
    const { breakpoint, breakpointIn, valueBasedOnSize } = loadHelpers();
    const seen = [];
    const unsubscribe = breakpoint.subscribe((next) => seen.push(next));

    const answers = [767.5, 768, 800, 1200, 0].map((width) => {
      setViewportWidth(width);
      return [valueBasedOnSize({ xs: 1, md: 2, xl: 3 }), breakpointIn(globalThis.window ?? globalThis).get()];
    });
    expect(answers).toEqual([
      [1, 'sm'],
      [2, 'md'],
      [2, 'md'],
      [3, 'xl'],
      [1, 'xs'],
    ]);
    resetViewport();
    unsubscribe();
    expect(seen).toEqual(
      name === 'happy-dom' ? ['lg', 'sm', 'md', 'xl', 'xs', 'lg'] : ['xs', 'sm', 'md', 'xl', 'xs'],
    );
    expect([globalThis.matchMedia, globalThis.window?.matchMedia]).toEqual(before);
  });
});

test('when a subscriber changes the width, the others end on the breakpoint that holds', () => {
  const { breakpoint } = loadHelpers();
  setViewportWidth(300);
  const seen = [];
  const stops = [
    breakpoint.subscribe((name) => name === 'md' && setViewportWidth(1300)),
    breakpoint.subscribe((name) => seen.push(name)),
  ];
  setViewportWidth(800);
  for (const stop of stops) stop();
  expect(seen).toEqual(['xs', 'xl']);
});

test("matchMedia answers the helpers' own queries, and leaves the rest to the stub that was there", () => {
  vi.stubGlobal('matchMedia', (query) => ({ matches: query === '(prefers-color-scheme: dark)' }));
  const { media } = loadHelpers({ breakpoints: { md: '48rem', lg: '64rem' }, printBreakpoint: 'lg' });
  setViewportWidth(800);
  const queries = [
    media.from('md'),
    media.from('lg'),
    media.only('md'),
    media.below('md'),
    '(max-width: 800px)',
    '(prefers-color-scheme: dark)',
    '(hover)',
  ];
  expect(queries.map((query) => matchMedia(query).matches)).toEqual([
    true,
    false,
    true,
    false,
    true,
    true,
    false,
  ]);

  const listener = vi.fn();
  matchMedia(media.below('md')).addListener(listener);
  for (const width of [700, 600]) setViewportWidth(width);
  expect(listener.mock.calls).toEqual([[{ matches: true, media: 'screen and (width < 48rem)' }]]);
});

test.each(['800', -1, Number.NaN, undefined])('a width of %j is refused', (width) => {
  expect(() => setViewportWidth(width)).toThrow('expected a number of px');
});

test('a stub with plain values goes on working, whether it is replaced or changes its answers', () => {
  const { breakpoint, valueBasedOnSize } = loadHelpers();
  let width = 800;
  vi.stubGlobal('matchMedia', (query) => ({ matches: Number(/\d+/.exec(query) ?? Infinity) <= width }));
  const ask = () => [breakpoint.get(), valueBasedOnSize({ xs: 1, lg: 2 })];
  expect(ask()).toEqual(['md', 1]);
  width = 1000;
  expect(ask()).toEqual(['lg', 2]);
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  expect(ask()).toEqual(['xs', 1]);
});

test("under Vitest's jsdom and happy-dom, a React component follows, over a stub that cannot be deleted", async () => {
  const spec = (environment) => `// @vitest-${'environment'} ${environment}
    import { act, createElement } from 'react'; import { createRoot } from 'react-dom/client'; import { expect, test } from 'vitest';
    import { useBreakpoint } from 'gridwright/react'; import { resetViewport, setViewportWidth } from 'gridwright/testing';
    import { breakpoint } from './generated/grid.js';
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    Object.defineProperty(window, 'matchMedia', { writable: true, value: () => ({ matches: false }) });
    test('follows', () => {
      const node = document.createElement('div');
      act(() => createRoot(node).render(createElement(() => useBreakpoint(breakpoint))));
      const shown = [() => setViewportWidth(1000), () => setViewportWidth(700), resetViewport].map((change) => (act(change), node.textContent));
      expect(shown).toEqual(['desk', 'tablet', 'xs']);
    });`;
  const project = createProject(
    {
      'package.json': '{ "type": "module" }',
      'grid.config.json': '{ "breakpoints": { "tablet": 640, "desk": 1000 } }',
      'a.test.js': spec('jsdom'),
      'b.test.js': spec('happy-dom'),
    },
    ['gridwright', 'vitest', 'jsdom', 'happy-dom', 'react', 'react-dom'],
  );
  await project.run('build');
  const { code, stdout, stderr } = await project.node(
    `${root}/node_modules/vitest/vitest.mjs`,
    'run',
    '--reporter=json',
  );
  expect([code, JSON.parse(stdout).numPassedTests], stdout + stderr).toEqual([0, 2]);
});
