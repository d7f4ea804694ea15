// `gridwright/testing` against Chromium: the same queries, and the same use of a list.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { resetViewport, setViewportWidth } from '../../src/integrations/testing/index.js';
import { nextFrame, resize, useChromium } from '../support/chromium.js';

const openPage = useChromium();
afterEach(resetViewport);

test.each([
  ['(768px <= width < 992px)', true],
  ['not all and (min-width: 992px)', true],
  ['(min-width: calc(40em + 1px))', true],
  ['(800px < width)', false],
  ['(width: 50em)', true],
  ['not (width)', false],
  ['(max-width: 0) or ((min-width: 50vw) and (not (hover)))', true],
  ['(width: calc(20.32cm + 2em))', true],
  ['not tv', true],
  ['(min-device-width: 1px)', false],
  ['', true],
])('at 800px, %j is %s', (query, matches) => {
  setViewportWidth(800);
  expect(matchMedia(query).matches).toBe(matches);
});

test.each([
  '(min-width: 40ch)',
  '(min-width: 50vh)',
  '(min-width: 50%)',
  '(min-width: 768)',
  '(min-width: 768 px)',
  '(min-width: 0 1px)',
  '(min-width: var(--md))',
  '(min-width: calc(40em+1px))',
  '(min-width: calc(0))',
  '(min-width: undefined)',
  '(min-width)',
  '(min-width > 1px)',
  '(1px < width > 2px)',
  '(1px = width = 2px)',
  '(width => 1px)',
  '(2000px < width < 3ex)',
  'min-width: 768px',
  '@media (min-width: 768px)',
  'screen and(min-width: 768px)',
  'only (min-width: 768px)',
  'screen and (width > 1px) or (width < 2px)',
  '(width > 1px) and (width > 2px) or (width > 3px)',
  'not (width > 1px) and (width > 2px)',
  'print and (min-width: 40ch)',
  'screen, (min-width: 40ch)',
])('%j throws', (query) => {
  setViewportWidth(800);
  expect(() => matchMedia(query)).toThrow(`in the media query "${query}"; expected a valid width query`);
});

// A length is a width exactly, or clearly not: within 1/64px, the answer is down to Chromium's rounding.
const widths = [0, 384, 767, 768, 769, 1152];
const perUnit = { px: 1, em: 16, rem: 16, in: 96, pt: 4 / 3, pc: 16 };
const space = fc.constantFrom('', ' ', ' ', '\n\t', ' /* , */ ');
const gap = space.map((text) => text || ' ');
const join = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const plainLength = fc.oneof(
  fc.constantFrom('20.31cm', '203.3mm', '812.5Q'),
  fc.constantFrom(
    '767.75px',
    '768.25px',
    '767px',
    '769px',
    '.5px',
    '-1px',
    '+768px',
    '7.68e2px',
    '100vw',
    '50dvw',
    '200vi',
  ),
  fc
    .tuple(fc.constantFrom(0, 384, 768, 1152), fc.constantFrom(...Object.entries(perUnit)))
    .map(([pixels, [unit, scale]]) => `${pixels / scale}${unit}`),
);

const { list } = fc.letrec((tie) => {
  const shallow = (...choices) => fc.oneof({ maxDepth: 2 }, ...choices);
  const [length, inParens, condition] = ['length', 'inParens', 'condition'].map(tie);
  const value = fc.oneof({ weight: 9, arbitrary: length }, fc.constant('0'));
  const operator = (...signs) => join(space, fc.constantFrom(...signs), space);
  const any = operator('<', '<=', '>', '>=', '=');
  const several = (word) =>
    join(
      inParens,
      fc.array(join(gap, word, gap, inParens), { minLength: 1, maxLength: 2 }).map((all) => all.join('')),
    );
  const withoutOr = fc.oneof(inParens, join('not', gap, inParens), several('and'));
  const type = join(fc.constantFrom('', 'only ', 'not '), fc.constantFrom('all', 'screen', 'print', 'tv'));
  const query = fc.oneof(condition, condition, join(type, gap, 'and', gap, withoutOr), type);
  const feature = fc.oneof(
    { weight: 4, arbitrary: join(fc.constantFrom('min-width', 'max-width', 'width'), operator(':'), value) },
    { weight: 2, arbitrary: join('width', any, value) },
    { weight: 2, arbitrary: join(value, any, 'width') },
    join(value, operator('<', '<='), 'width', operator('<', '<='), value),
    join(value, operator('>', '>='), 'width', operator('>', '>='), value),
    fc.constant('width'),
  );
  return {
    length: shallow(
      { weight: 8, arbitrary: plainLength },
      join('calc(', length, fc.constantFrom(' + ', ' - '), length, ')'),
      join('calc((', length, ' + 1px)', fc.constantFrom('*2', ' / 2'), ')'),
      join(fc.constantFrom('min(', 'max('), length, ',', space, length, ')'),
      join('clamp(', length, ', ', length, ', ', length, ')'),
    ),
    inParens: shallow(
      { weight: 4, arbitrary: join('(', space, feature, space, ')') },
      join('(', space, condition, space, ')'),
    ),
    condition: fc.oneof(withoutOr, several('or')),
    list: fc
      .tuple(fc.array(join(space, query, space), { minLength: 1, maxLength: 2 }), fc.nat(5))
      .map(([all, draw]) => (draw ? all.join() : all.join().toUpperCase())),
  };
});

test('any width query has the answer that Chromium gives', async () => {
  const queries = fc.sample(list, 300 * Number(process.env.RUNS ?? 1));
  const page = await openPage(1200);
  const answers = await page.evaluate(
    ([queries, widths]) => {
      const frame = document.body.appendChild(document.createElement('iframe'));
      return widths.map((width) => {
        frame.style.cssText = `border:0;width:${width}px`;
        frame.getBoundingClientRect();
        return queries.map((query) => frame.contentWindow.matchMedia(query).matches);
      });
    },
    [queries, widths],
  );
  const wrong = widths.flatMap((width, at) => {
    setViewportWidth(width);
    return queries.flatMap((query, index) =>
      matchMedia(query).matches === answers[at][index] ? [] : { width, query },
    );
  });
  expect(wrong.slice(0, 3)).toEqual([]);
  const changing = queries.filter((_, index) => new Set(answers.map((all) => all[index])).size > 1);
  expect(changing.length).toBeGreaterThan(queries.length / 4);
});

/** Listens in each way that there is. It runs in Node and in the page, and returns what is heard. */
function listenEveryWay() {
  const heard = [];
  const [older, list, cleared] = [1, 2, 3].map(() => matchMedia('(min-width: 768px)'));
  const named = (name) =>
    function ({ type, matches, media, target, currentTarget }) {
      heard.push(
        [name, type, matches, media, [this, target, currentTarget].map((each) => each === list)].join(),
      );
    };
  const [twice, captured, removed, late] = ['twice', 'captured', 'removed', 'late'].map(named);
  const [aborted, abortedLater] = [new AbortController(), new AbortController()];
  aborted.abort();

  list.addEventListener('change', captured, true);
  list.removeEventListener('change', captured);
  list.onchange = named('replaced');
  list.addEventListener('change', named('once'), { once: true });
  list.onchange = named('onchange');
  list.addEventListener('change', named('aborted'), { signal: aborted.signal });
  list.addEventListener('change', named('signal'), { signal: abortedLater.signal });
  list.addEventListener('change', { handleEvent: named('object') });
  list.addEventListener('resize', named('other type'));
  list.addEventListener('change', null);
  list.addListener(twice);
  list.addEventListener('change', twice);
  list.addListener(() => {
    abortedLater.abort();
    list.removeListener(removed);
    list.addListener(late);
  });
  list.addListener(removed);
  older.addListener((event) => heard.push('older') && event.stopImmediatePropagation());
  older.addListener(named('stopped'));
  heard.push(`${cleared.onchange}`);
  cleared.onchange = named('cleared');
  cleared.onchange = null;
  cleared.addEventListener('ping', ({ type }) => heard.push(type));
  heard.push(`${cleared.dispatchEvent(new Event('ping'))}`);
  return heard;
}

test("a list calls its listeners as Chromium's does", async () => {
  const page = await openPage(600);
  await page.evaluate(`window.heard = (${listenEveryWay})()`);
  setViewportWidth(600);
  const heard = listenEveryWay();
  for (const width of [800, 900, 700]) {
    await resize(page, width);
    await page.waitForFunction(`innerWidth === ${width}`);
    await nextFrame(page);
    setViewportWidth(width);
  }
  expect(heard).toContain('onchange,change,false,(min-width: 768px),true,true,true');
  expect(heard).toEqual(await page.evaluate('heard'));
});

test('a listener that throws keeps no other from hearing, and fails the call', () => {
  setViewportWidth(600);
  const [first, second] = [matchMedia('(width > 700px)'), matchMedia('(width > 700px)')];
  const listener = vi.fn();
  first.onchange = () => {
    throw new Error('Mine');
  };
  for (const list of [first, second]) list.addListener(listener);
  expect(() => setViewportWidth(800)).toThrow('Mine');
  expect(listener).toHaveBeenCalledTimes(2);
});
