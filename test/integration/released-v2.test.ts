// What version 2 wrote, and a program written against it. The results were recorded from that version too.
import { readdirSync } from 'node:fs';
import { compile } from 'sass';
import { expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import cssGrid from '../fixtures/stored/v2/css-grid/grid.config.js';
import defaults from '../fixtures/stored/v2/default/grid.config.js';
import everything from '../fixtures/stored/v2/everything/grid.config.js';
import { near, useEngine } from '../support/layout.js';
import { classesIn } from '../support/pages.js';
import { createProject } from '../support/project.js';
import { classesOf, evaluate, release, withoutRules } from '../support/stored.js';
import { compilers, typeCheck } from '../support/typescript.js';

const { boxes } = useEngine();
const { stored, filesIn } = release('v2');
const config = filesIn('everything', '', /^grid\.config/);
const outputs = filesIn('everything', 'generated/', /css$/);
const kinds = ['ts', 'esm', 'cjs', 'js', 'standalone'];

test.each(kinds)('the stored helpers as %s run, and rebuild in place', async (kind) => {
  const project = createProject({
    'package.json': JSON.stringify({ type: kind === 'js' ? 'commonjs' : 'module' }),
    'calls.mjs': stored('calls.js'),
    ...config,
    ...outputs,
    ...filesIn(`everything/${kind}`, 'generated/'),
  });
  const callEach = `import * as grid from './generated/grid.${kind === 'cjs' ? 'cjs' : 'js'}';
    import { callEach } from './calls.mjs'; console.log(JSON.stringify(callEach(grid)));`;
  const results = JSON.parse(stored('everything/results.json'));
  expect(await evaluate(project, callEach)).toEqual(results);

  const before = readdirSync(project.path('generated'));
  expect(await project.run('build', '--helpers', kind)).toMatchObject({ code: 0 });
  expect(readdirSync(project.path('generated'))).toEqual(before);
  expect(await evaluate(project, callEach)).toEqual(results);
});

test.each([
  ['default', defaults, classesIn(stored('default/grid.css'))],
  ['css-grid', cssGrid, classesIn(stored('css-grid/grid.css'))],
  ['everything', everything, classesOf(stored('everything/ts/grid.ts'))],
])('every class of the stored %s grid is still in the sheet', (_, config, names) => {
  expect(names.length).toBeGreaterThan(400);
  const today = new Set(classesIn(compileGrid(config).css()));
  expect(names.filter((name) => !today.has(name))).toEqual([]);
});

test('a stylesheet that uses the stored Sass file compiles to the same after a build', async () => {
  const project = createProject({
    ...config,
    ...outputs,
    'page.scss': `@use 'sass:meta'; @use 'generated/_grid.scss' as *;
      a {
        --all: #{meta.inspect(($grid-breakpoints, $container-max-widths, $grid-columns, $grid-gutter-width, $container-padding-x, $spacers))};
        @include media-breakpoint-up(md) { top: 0 }
        @include media-breakpoint-down(md) { top: 1px }
        @include media-breakpoint-only(md) { top: 2px }
        @include media-breakpoint-between(sm, lg) { top: 3px }
      }`,
  });
  const before = compile(project.path('page.scss')).css;
  expect(before).toContain('@media (min-width: 480px) and (width < 1000px)');
  expect(await project.run('build')).toMatchObject({ code: 0, stderr: '' });
  expect(compile(project.path('page.scss')).css).toBe(before);
});

const packages = ['@vanilla-extract/css', 'react', 'react-dom', '@types/react', '@types/react-dom', 'vue'];
const helpers = { stored: stored('everything/ts/grid.ts'), rebuilt: compileGrid(everything).helpersSource() };
const programIn = (folder, age) => ({
  ...filesIn('everything', folder, /^grid\.config/),
  [`${folder}program.tsx`]: stored('program.tsx'),
  [`${folder}generated/grid.ts`]: helpers[age],
});

test.each(Object.keys(helpers))('the stored program runs with %s helpers', async (age) => {
  const print = "import { results } from './program.tsx'; console.log(JSON.stringify(results));";
  expect(await evaluate(createProject(programIn('', age), ['gridwright', ...packages]), print)).toEqual(
    JSON.parse(stored('results.json')),
  );
});

test.each(compilers)('the stored files and program compile under TypeScript %s', async (_, compiler) => {
  const files = { ...programIn('stored/', 'stored'), ...programIn('rebuilt/', 'rebuilt') };
  // The declarations of `cjs` and `js` are those of `esm`.
  for (const kind of ['esm', 'standalone']) {
    // As a source file, since `skipLibCheck` would pass over a declaration file.
    files[`${kind}.ts`] = stored(`everything/${kind}/grid.d.ts`);
  }
  const options = { jsx: 'react-jsx', lib: ['es2022', 'dom'], skipLibCheck: true };
  expect(await typeCheck(compiler, files, options, packages)).toEqual([]);
});

// At 1200px the content is 896px wide and starts at 152px. A track and its gutter take (896 + 24) / 12.
const expectedBoxes = {
  'index.html': [
    { banner: near({ x: 0, width: 400 }), main: near({ x: 12, width: 376 }), aside: { display: 'none' } },
    {
      banner: near({ x: 0, width: 1200 }),
      main: near({ x: 152, width: 589.3 }),
      aside: near({ x: 918.7, width: 129.3 }),
    },
  ],
  'about.html': [
    { main: near({ x: 4, width: 392 }), aside: near({ x: 4, width: 392 }) },
    { main: near({ x: 140, width: 306.7 }), aside: near({ x: 523.3, width: 230 }) },
  ],
};

test('the stored pages lay out as they did: as they are, filled again, and under a whole sheet', async () => {
  const project = createProject({ ...config, ...filesIn('site', 'site/') });
  expect(await project.run('inline', '--shared', 'site')).toMatchObject({ code: 0, stderr: '' });
  for (const [name, expected] of Object.entries(expectedBoxes)) {
    const [before, after] = [stored(`site/${name}`), project.read(`site/${name}`)];
    expect(withoutRules(after)).toBe(withoutRules(before));
    const sheets = [stored('everything/grid.css'), compileGrid(everything).css()];
    const linked = sheets.map((css) => ({ css, html: withoutRules(before) }));
    for (const page of [{ html: before }, { html: after }, ...linked]) {
      expect(await boxes({ ...page, widths: [400, 1200] })).toMatchObject(expected);
    }
  }
});
