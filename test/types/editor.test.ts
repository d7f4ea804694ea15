import ts from 'typescript5';
import { expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { createProject } from '../support/project.js';

test('an editor completes breakpoints and spans, and a hover shows an example', () => {
  const text = "import { col } from './grid.js';\ncol({ /*key*/ }); col({ md: /*value*/ });";
  const project = createProject({
    'grid.ts': compileGrid({ columns: 4, breakpoints: { md: 768 } }).helpersSource(),
    'page.ts': text,
  });
  const page = project.path('page.ts');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.Preserve,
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

  expect(complete('/*key*/').sort()).toEqual(['md', 'xs']);
  expect(
    complete('/*value*/')
      .filter((name) => /^[\d'"]/.test(name))
      .sort(),
  ).toEqual(["'auto'", "'fill'", '1', '2', '3', '4']);
  const { tags } = service.getQuickInfoAtPosition(page, text.indexOf('col('));
  expect(ts.displayPartsToString(tags[0].text)).toBe("col({ xs: 4, md: 2 }) // 'col-4 col-md-2'");
});
