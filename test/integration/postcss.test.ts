import { existsSync, statSync, utimesSync } from 'node:fs';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { compileGrid, GridConfigError } from '../../src/index.js';
import gridwright from '../../src/integrations/postcss/index.js';
import { everything } from '../support/configs.js';
import { createProject } from '../support/project.js';

const run = (css, config = {}, ...later) =>
  postcss([gridwright({ config }), ...later]).process(css, { from: 'in.css' });
const squeeze = (css) => css.replace(/\s+/g, '').replaceAll(';}', '}');
const expectCss = async (input, expected, config) =>
  expect(squeeze((await run(input, config)).css)).toBe(squeeze(expected));

describe('@gridwright', () => {
  test.each([[{}], [everything]])('is the whole sheet, in its place', (config) =>
    expectCss('a{} @gridwright; b{}', `a{} ${compileGrid(config).css()} b{}`, config),
  );

  test('is expanded before the Once of a later plugin, into nodes that have a source', async () => {
    const lines = new Set();
    const later = {
      postcssPlugin: 'later',
      Once: (root) =>
        root.walk((node) => void lines.add(node.name === 'gridwright' || node.source?.start.line)),
    };
    await run('\n@gridwright;', {}, later);
    expect([...lines]).toEqual([2]);
  });
});

describe('custom media', () => {
  const expectQuery = async (query, expected, config) =>
    expect((await run(`@media ${query} {}`, config)).css).toBe(`@media ${expected} {}`);

  test.each([
    ['(--md)', '(min-width: 768px)'],
    ['( --below-md )', '(width < 768px)'],
    ['(--only-md)', '(min-width: 768px) and (width < 992px)'],
    [
      'screen and (--only-md) and (hover), (--xl), (--theirs)',
      'screen and (min-width: 768px) and (width < 992px) and (hover), (min-width: 1200px), (--theirs)',
    ],
    ['not (--only-md)', 'not ((min-width: 768px) and (width < 992px))'],
    ['(--only-md) or (--xl)', '((min-width: 768px) and (width < 992px)) or (min-width: 1200px)'],
  ])('%s', (query, expected) => expectQuery(query, expected));

  test.each([
    ['(--md)', 'print, (min-width: 768px)'],
    ['screen and (--md)', 'screen and (min-width: 768px)'],
    [
      '(--md) and (color)',
      'screen and (min-width: 768px) and (color), print and (min-width: 0px) and (color)',
    ],
    [
      '(--xl) or (color)',
      'screen and ((min-width: 1200px) or (color)), print and ((width < 0px) or (color))',
    ],
    ['not screen and (--md)', 'screen and (not ((min-width: 768px))), print'],
  ])('with a print breakpoint, %s', (query, expected) =>
    expectQuery(query, expected, { printBreakpoint: 'lg' }),
  );

  test("the stylesheet's own names win, and may be built from ours", () =>
    expectCss(
      '@custom-media --md (--lg) and (hover); @media (--md) {}',
      '@custom-media --md (min-width: 992px) and (hover); @media (--md) {}',
    ));
});

test('a sheet that uses none of this passes through untouched, and needs no config', async () => {
  const plain = '/* @gridwright; */\n@media  print ,(min-width:1px){a{content:"(--md)"}}\n';
  expect(await run(plain, 'no/such/config.ts').then(({ css, messages }) => [css, messages])).toEqual([
    plain,
    [],
  ]);
  const theirs = '@media (--dark) ,(--below-the-fold){a{}}';
  expect((await run(theirs)).css).toBe(theirs);
});

test('it keeps the kind of helpers that the command wrote', async () => {
  const project = createProject({ 'grid.config.json': '{}' });
  await project.run('build', '--helpers', 'js');
  project.write('grid.config.json', '{ "columns": 16 }');
  await run('@gridwright;', project.path('grid.config.json'));
  expect(project.read('generated/grid.js')).toContain('columns = 16');
  expect(existsSync(project.path('generated/grid.ts'))).toBe(false);
});

test('bad options are refused', () => {
  expect(() => gridwright({ columns: 16 })).toThrow("no option 'columns'");
  expect(() => gridwright({ config: { columns: 0 } })).toThrow(GridConfigError);
});

test('given a config file, it reports what it read, keeps the helpers up to date, and recovers from a fault', async () => {
  const project = createProject({
    'grid.config.ts': "export { default } from './tokens';",
    'tokens.ts': 'export default { columns: 10 };',
  });
  const processor = postcss([gridwright({ config: project.path('grid.config.ts') })]);
  const build = () => processor.process('.a { @grid col-5 }', { from: project.path('in.css') });

  const first = await build();
  expect(first.css).toContain('50%');
  expect(first.messages.map(({ type, file }) => [type, file])).toEqual(
    ['grid.config.ts', 'tokens.ts'].map((name) => ['dependency', project.path(name)]),
  );
  expect(existsSync(project.path('generated/grid.css'))).toBe(false);
  utimesSync(project.path('generated/grid.ts'), 1000, 1000);
  await build();
  expect(statSync(project.path('generated/grid.ts')).mtimeMs).toBe(1_000_000);

  project.write('tokens.ts', '\nexport default {');
  await expect(build()).rejects.toMatchObject({
    name: 'CssSyntaxError',
    file: project.path('tokens.ts'),
    line: 2,
  });
  project.write('tokens.ts', 'export default { columns: 20 };');
  expect((await build()).css).toContain('25%');
  expect(project.read('generated/grid.ts')).toBe(compileGrid({ columns: 20 }).helpersSource());
});
