import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { transform } from 'lightningcss';
import { expect, test } from 'vitest';
import { printPreview } from '../../src/cli/preview/print-preview.js';
import { resolveGrid } from '../../src/core/config/resolve-grid.js';
import { compileGrid, GridConfigError } from '../../src/index.js';
import { fillPage } from '../../src/node/inline/fill-page.js';
import { createChecker } from '../../src/templates/check/create-checker.js';
import { everything, runs, validConfig } from '../support/configs.js';
import { loadHelpers } from '../support/helpers.js';
import { classesIn } from '../support/pages.js';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((list) => list.join(''));
const hostile = [
  'constructor',
  '__proto__',
  'toString',
  'length',
  'default',
  'from',
  'below',
  'names',
  'print',
  'md',
  '1',
  '-',
  '_',
  '.',
  '"',
  "'",
  '`',
  '\\',
  '{',
  '}',
  ';',
  '/*',
  '*/',
  '</style>',
  '$&',
  '\n',
  '\0',
  'é',
];
const text = fc.oneof(joined(hostile, 1), joined(hostile, 3), fc.string({ unit: 'binary' }));
const lengthText = joined(
  [
    'calc(',
    'min(',
    'clamp(',
    'var(--a',
    '(',
    ')',
    ')',
    '1px',
    '2',
    '.5rem',
    '0',
    '%',
    'e',
    ' + ',
    '-',
    '*',
    '/',
    ',',
    ' ',
    ';',
  ],
  7,
);
const junk = fc.oneof(
  text,
  lengthText,
  fc.double(),
  fc.anything({
    key: text,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    maxDepth: 2,
  }),
);

/** Expects either our own error, or output that parses and holds just what it should. */
function expectSoundOrRefused(config) {
  let grid;
  try {
    grid = compileGrid(config);
  } catch (error) {
    expect(error).toBeInstanceOf(GridConfigError);
    return false;
  }
  for (const css of [grid.css(), grid.css({ minify: true })]) {
    const { warnings } = transform({ filename: 'grid.css', code: Buffer.from(css) });
    expect(warnings).toEqual([]);
    expect(classesIn(css).sort()).toEqual(grid.classNames.toSorted());
    expect(css).not.toMatch(/<\/|\/\*|undefined|NaN/);
  }
  expect(transformSync(grid.helpersSource(), { loader: 'ts' }).warnings).toEqual([]);
  expect(grid.classNames).toContain(loadHelpers(config).col(1));
  expect(printPreview(resolveGrid(config)).match(/<\/style/gi)).toHaveLength(1);
  return true;
}

test('each valid config gives sound output', () => {
  fc.assert(
    fc.property(validConfig, (config) => expectSoundOrRefused(config)),
    { numRuns: runs(40) },
  );
});

test('any value at any key gives sound output or our own error', () => {
  const named = (value) => fc.dictionary(text, value, { minKeys: 1, maxKeys: 2 });
  const key = fc.constantFrom(...Object.keys(everything), 'output');
  const config = fc.oneof(
    junk,
    fc.dictionary(key, junk, { minKeys: 1, maxKeys: 2 }),
    fc.dictionary(fc.constantFrom('prefix', 'varPrefix', 'layer'), text, { minKeys: 1, maxKeys: 1 }),
    fc.dictionary(fc.constantFrom('breakpoints', 'rowBreakpoints', 'spacers', 'vars'), named(fc.nat(2000)), {
      minKeys: 1,
      maxKeys: 1,
    }),
    lengthText.map((length) => ({ gutter: length, containerMaxWidths: { md: length } })),
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(config, (input) => void outcomes.add(expectSoundOrRefused(input))),
    { numRuns: runs(500) },
  );
  expect(outcomes).toEqual(new Set([true, false]));
});

test('a config that contains itself is refused like any other', () => {
  const config = { columns: [] };
  config.columns.push(config, config.columns);
  expect(() => compileGrid(config)).toThrow(GridConfigError);
});

const templatePieces = [
  '<div ',
  '<script>',
  '</script>',
  '<style data-grid>',
  '</style>',
  ' class="',
  ' class=',
  ' :class="',
  'className={',
  'clsx(',
  '@class(',
  ' col-13 ',
  'col-6',
  'constructor',
  '__proto__',
  ...'{{ }} {% %} {# #} <? ?> <% %> <!-- --> /* */ // @* *@ @( @{ ${ ``` --- > < " \' ` \\ ( ) [ ] { } , = # . | + &lt;'.split(
    ' ',
  ),
  ' ',
  '\n',
  '\r\n',
  '😀',
];
const fileNames = ['a.html', 'a.tsx', 'a.cshtml', 'a.md', 'a.pug', 'a.py', 'a.astro'];

test('whatever a template holds, each finding points at its class', () => {
  const check = createChecker(resolveGrid());
  let count = 0;
  fc.assert(
    fc.property(joined(templatePieces, 40), fc.constantFrom(...fileNames), (template, fileName) => {
      const findings = check(template, fileName);
      const lines = template.split(/\r?\n/);
      count += findings.length;
      expect(
        findings.filter(({ line, column, className }) => !lines[line - 1].startsWith(className, column - 1)),
      ).toEqual([]);
      expect(new Set(findings.map(({ line, column }) => `${line}:${column}`)).size).toBe(findings.length);
    }),
    { numRuns: runs(5000) },
  );
  expect(count).toBeGreaterThan(20);
});

// Were any of these quadratic or recursive, this would outlast the test's time or overflow the stack.
test('a template that repeats one opener without end is scanned to its end', () => {
  const check = createChecker(resolveGrid());
  const openers = [
    ...templatePieces,
    '<a b={',
    '<a class="{',
    '<a class="{{',
    'class=`${',
    '<a "',
    '<a b="{{',
  ];
  for (const fileName of ['a.html', 'a.tsx', 'a.cshtml']) {
    for (const opener of openers) expect(check(opener.repeat(20_000), fileName)).toBeInstanceOf(Array);
  }
});

test('whatever a page holds, filling it keeps the rest, and a second time changes nothing', () => {
  const { cssFor } = compileGrid();
  const pieces = templatePieces.filter((piece) => piece !== '<style data-grid>');
  const fill = (page) => fillPage(page, 'a.html', cssFor)?.bytes ?? page;
  fc.assert(
    fc.property(joined(pieces, 20), joined(pieces, 20), (before, after) => {
      const once = fill(Buffer.from(`${before}<style data-grid></style>${after}`));
      expect(fill(once).toString()).toBe(once.toString());
      expect(
        once.toString().startsWith(`${before}<style data-grid>`) &&
          once.toString().endsWith(`</style>${after}`),
      ).toBe(true);
    }),
    { numRuns: runs(1000) },
  );
});
