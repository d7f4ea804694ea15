import ts from 'typescript5';
import { expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { createProject } from '../support/project.js';

/** Opens `text` in a language service, beside some other files. */
function open(text, files = {}) {
  const project = createProject({ ...files, 'page.tsx': text }, [
    'gridwright',
    '@vanilla-extract/css',
    '@types/react',
  ]);
  const page = project.path('page.tsx');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.Preserve,
      jsx: ts.JsxEmit.ReactJSX,
      lib: ['lib.es2022.d.ts'],
      types: [],
    }),
    getScriptFileNames: () => [page],
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const complete = (mark) =>
    service.getCompletionsAtPosition(page, text.indexOf(mark), {}).entries.map(({ name }) => name);
  const hover = (mark) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(page, text.indexOf(mark)).tags[0].text);
  const describe = (mark) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(page, text.indexOf(mark)).documentation);
  return { complete, hover, describe };
}

test('an editor completes breakpoints and spans, and a hover shows an example', () => {
  const { complete, hover } = open(
    "import { col } from './grid.js';\ncol({ /*key*/ }); col({ md: /*value*/ });",
    {
      'grid.ts': compileGrid({ columns: 4, breakpoints: { md: 768 } }).helpersSource(),
    },
  );
  expect(complete('/*key*/').sort()).toEqual(['md', 'xs']);
  expect(
    complete('/*value*/')
      .filter((name) => /^\d|^'\w/.test(name))
      .sort(),
  ).toEqual(["'auto'", "'fill'", '1', '2', '3', '4']);
  expect(hover('col(')).toBe("col({ xs: 4, md: 2 }) // 'col-4 col-md-2'");
});

test("an editor completes a config's own breakpoints, and shows the examples of createGrid's helpers", () => {
  const { complete, hover } =
    open(`import { defineGrid } from 'gridwright'; import { createGrid } from 'gridwright/vanilla-extract';
    defineGrid({ breakpoints: { tablet: 640 }, gutter: { /*gutter*/ } });
    defineGrid({ breakpoints: { tablet: 640 }, printBreakpoint: 'ta' });
    createGrid({ containerMaxWidths: { sm: 1, /*limit*/ } }).offset(1);`);
  expect(complete('/*gutter*/').sort()).toEqual(['tablet', 'xs']);
  expect(complete("a' }").sort()).toEqual(['tablet', 'xs']);
  expect(complete('/*limit*/').sort()).toEqual(['lg', 'md', 'xl', 'xs']);
  expect(hover('offset(')).toContain("'offset-sm-1 offset-lg-0'");
});

test('the hover doc of a prop that has the name of an attribute says whose it is', () => {
  const { describe } = open(
    `import { createComponents } from 'gridwright/react'; import * as helpers from './grid.js';
    const { Container, Grid, Cell } = createComponents(helpers);
    <Container size="md"><Grid cols={2}><Cell span={2} start={2} rows={2} align="end" /></Grid></Container>;`,
    { 'grid.ts': compileGrid({ features: { cssGrid: true } }).helpersSource() },
  );
  for (const prop of ['size', 'cols', 'span', 'start', 'rows', 'align']) {
    expect(describe(`${prop}=`), prop).toMatch(/the grid's prop.*To set both/);
  }
  expect(describe('rows=')).toMatch(/^How many rows.*<textarea className=/s);
});
