import { describe, expect, test } from 'vitest';
import { bootstrap5, compileGrid } from '../../src/index.js';
import { everything } from '../support/configs.js';
import { compilers, strictest, typeCheck } from '../support/typescript.js';

const noFamilies = Object.fromEntries(
  ['offset', 'order', 'visibility', 'rowCols', 'gutters', 'align'].map((key) => [key, false]),
);
const configs = {
  plain: {},
  preset: bootstrap5,
  everything,
  responsive: {
    columns: { xs: 4, md: 8, lg: 12 },
    rowBreakpoints: { wide: 600 },
    vars: { buttonHeight: 64 },
  },
  named: {
    columns: { xs: 4, md: 12 },
    widths: { pane: { md: '15rem' }, prose: '65ch' },
    rowBreakpoints: { wide: 600 },
    containerMaxWidths: 1200,
    features: { cssGrid: true },
  },
  counted: { features: { cssGrid: true } },
  bare: { columns: 1, breakpoints: {}, features: noFamilies },
  odd: {
    columns: { xs: '6', c: 3, '2xl': 5 },
    breakpoints: { c: '9.5em', xs: '9.25em', 'a-b': '10rem', '2xl': '100em' },
    spacers: [0, 1],
  },
};

const same = 'type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;';
const typeIs = (expression, type) =>
  `{ const value = ${expression}; const same: Same<typeof value, ${type}> = true; }`;

/** By config: a line that compiles, or a line and what the compiler must say of it. */
const lines = {
  plain: [
    "col(); col(6); col({ xs: 12, md: 'fill', lg: 'auto', xl: undefined, sm: null });",
    "col(6, { offset: 3, order: { md: 'first' }, hidden: ['xl'], align: 'end' });",
    "row({ cols: { xs: 1, md: 3 }, gutter: 2, gutterX: 0, gutterY: { md: 1 }, justify: 'center', align: 'end' });",
    "container('fluid'); offset({ sm: 1, lg: 0 }); order(12); hidden('xs', 'print'); visible({ from: 'md' });",
    "classes('col-12  col-md-6\\n\\trow'); classes('' as string); media.between('sm', 'lg'); imageSizes({ md: 6 }, { container: 'fluid' });",
    typeIs("valueBasedOnSize({ xs: 64, lg: 'tall', md: null, xl: undefined }, 800)", "64 | 'tall' | null"),
    typeIs("valueBasedOnSize({ '': [1], md: [2] }, 'md')", '[1] | [2]'),
    typeIs('valueBasedOnSize({} as { xs?: string; md?: string })', 'string'),
    'const either = <Value>(xs: Value, md: Value): Value => valueBasedOnSize({ xs, md });',
    typeIs('breakpoint.get()', "'xs' | 'sm' | 'md' | 'lg' | 'xl'"),
    typeIs('prefixBasedOnWidth(1)', "'' | 'sm' | 'md' | 'lg' | 'xl'"),
    typeIs('[breakpoints.md, columns] as const', 'readonly [768, 12]'),
    "declare const wide: boolean, name: string; col({ xs: name && 12, md: wide && 8 }, wide && { offset: wide && 1, hidden: [wide && 'xs'] });",
    "container(wide && 'fluid'); row({ gutter: wide && 0 }); hidden(wide && 'md', { from: wide && 'lg' }); merge('a', wide && 'b', null, undefined);",
    "classes('col-6', wide && 'col-md-4', name); [name].map(classes);",
    "declare const count: number; if (isSpan(count)) col(count); if (isSpan(count, 'md')) col({ md: count });",
    typeIs('valueBasedOnSize(count)', 'number'),
    typeIs('valueBasedOnSize(count as number | { xs?: number; md?: number })', 'number'),
    "merge(['a', [wide && 'b'], { c: wide }] as const, { 'col-6': count }); isAt('md'); isAt({ from: 'md' }, breakpoint.get()); isAt({ below: 'lg' }, 800);",
    "const joins: import('gridwright/runtime').Merge[] = [merge, (...lists: (string | false | null | undefined)[]) => lists.join()];",
    ["merge(() => 'a');", /not assignable to parameter of type 'ClassList'/],
    ["isAt({ from: 'sd' });", /Type '"sd"' is not assignable/],
    ['col({ md: count && 8 });', /Type '(0 \| 8|8 \| 0)' is not assignable/],
    ["classes('col-6', 'col-md-13');", /Unknown grid class: col-md-13/],
    ['isSpan(1, "sd");', /'"sd"' is not assignable/],
    ['cell(1);', /Cannot find name 'cell'/],
    ['col({ md: 13 });', /Type '13' is not assignable/],
    ['col(13);', /Argument of type '13' is not assignable/],
    ['col({ xs: 12, sd: 6 });', /'sd' does not exist/],
    ['col(6, { ofset: 1 });', /'ofset' does not exist.*Did you mean to write 'offset'/],
    ['offset({ md: 12 });', /Type '12' is not assignable/],
    ['row({ relative: true });', /'relative' does not exist/],
    ["hidden('xxl');", /'"xxl"' is not assignable/],
    ["visible('print');", /'"print"' is not assignable/],
    ["media.from('sd');", /'"sd"' is not assignable/],
    ["classes('col-12 col-sd-6');", /parameter of type '"Unknown grid class: col-sd-6"'/],
    ["classes('d-flex');", /Unknown grid class: d-flex/],
    'valueBasedOnSize({ xs: 1 }, prefixBasedOnWidth(1));',
    ['valueBasedOnSize({});', /at least one breakpoint.* is missing/],
    ['valueBasedOnSize({ xs: 1, sd: 2 });', /'sd' does not exist/],
    ["imageSizes({ md: 'auto' });", /Type '(string|"auto")' is not assignable/],
  ],
  preset: [
    "classes('d-flex d-print-none flex-md-row-reverse mx-auto ps-xxl-5 align-content-around');",
    ["classes('ml-2');", /Unknown grid class: ml-2/],
  ],
  everything: [
    "col({ '2xl': 4, wide: 6 }); row({ gutter: 'tight', gutterY: 0 }); classes('gw-col-2xl-4 gw-row-relative');",
    "grid({ gutter: 'tight' }); cell({ xs: 4, md: 8, lg: 'full' }, { start: { lg: 12 }, rows: 6, subgrid: 'both' }); bleed({ md: 'end' }); bleedFrame();",
    ['cell({ md: 9 });', /Type '9' is not assignable/],
    ['cell(1, { start: { sm: 5 } });', /Type '5' is not assignable/],
    ["bleed('left');", /'"left"' is not assignable/],
    ["classes('col-4');", /Unknown grid class: col-4/],
  ],
  responsive: [
    "col({ xs: 4, sm: 4, md: 8, xl: 12, wide: 12 }, { hidden: { below: 'wide' } }); row({ relative: true, cols: { wide: 3 } }); vars.buttonHeight;",
    typeIs('columns.sm', '4'),
    [
      "declare const count: number; if (isSpan(count, 'md')) col({ xs: count });",
      /Type '[5-8]' is not assignable/,
    ],
    ['col({ xs: 5 });', /Type '5' is not assignable/],
    ['col({ sm: 5 });', /Type '5' is not assignable/],
    ['col(5);', /'5'/],
    ['offset({ md: 8 });', /Type '8' is not assignable/],
    ['imageSizes({ xs: 5 });', /Type '5' is not assignable/],
    ['row({ gutter: { wide: 1 } });', /'wide' does not exist/],
    ['vars.buttonHight;', /Did you mean 'buttonHeight'/],
  ],
  named: [
    "col('pane'); col({ xs: 4, md: 'pane', wide: 'prose' }); container('prose'); cell({ wide: 6 }, { start: { wide: 2 } });",
    "grid({ cols: { sm: 'pane', xl: 12 }, fit: true, relative: true }); classes('grid-fit grid-cols-md-prose col-wide-pane');",
    "imageSizes({ xs: 4, md: 'pane' }, { container: 'prose' }); declare const text: string; if (isSpan(text)) col(text);",
    ["col({ md: 'pain' });", /Type '"pain"' is not assignable/],
    ["container('pain');", /'"pain"' is not assignable/],
    ["grid({ cols: 'pain' });", /Type '"pain"' is not assignable/],
    ['grid({ cols: { sm: 5 } });', /Type '5' is not assignable/],
    ['grid({ cols: { wide: 2 } });', /'wide' does not exist/],
    ["cell('pane');", /'"pane"' is not assignable/],
    ["imageSizes({ md: 'pain' });", /Type '"pain"' is not assignable/],
    ["imageSizes(1, { container: 'pain' });", /Type '"pain"' is not assignable/],
    ["isAt('wide');", /'"wide"' is not assignable/],
  ],
  counted: [
    'grid({ cols: { md: 5 } });',
    ['grid({ fit: true });', /'fit' does not exist/],
    ['grid({ relative: true });', /'relative' does not exist/],
  ],
  bare: [
    'col(1); row();',
    ['offset(0);', /Cannot find name 'offset'/],
    ['col(1, { order: 1 });', /Type '(1|number)' is not assignable to type '(never|Skippable<never>)'/],
  ],
  odd: [
    "col({ base: 12, xs: 6, c: 3, 'a-b': 3, '2xl': 5 });",
    ["col({ 'a-b': 4 });", /Type '4' is not assignable/],
  ],
};

const helperNames = (config) =>
  [
    ...compileGrid(config)
      .helpersSource()
      .matchAll(/^export const (\w+)/gm),
  ]
    .map(([, name]) => name)
    .join(', ');

const sources = {
  'grid.ts': (name, config) => ({ [`${name}-grid.ts`]: compileGrid(config).helpersSource() }),
  'grid.d.ts': (name, config) => ({
    [`${name}-grid.d.ts`]: compileGrid(config).helpersSource({ format: 'd.ts' }),
  }),
  createGrid: (name, config) => ({
    [`${name}-grid.ts`]: `import { createGrid } from 'gridwright/vanilla-extract';
      export const { ${helperNames(config)} } = createGrid(${JSON.stringify(config)});`,
  }),
};
const filesFor = (make) =>
  Object.assign({}, ...Object.entries(configs).map(([name, config]) => make(name, config)));
const withVanillaExtract = [{ skipLibCheck: true }, ['@vanilla-extract/css']];

describe.each(compilers)('TypeScript %s', (_, compiler) => {
  test.each(Object.entries(sources))(
    'the types of %s admit what exists, and name what does not',
    async (_, source) => {
      const use = (name, config) => ({
        [`${name}.ts`]: [
          `import { ${helperNames(config)} } from './${name}-grid.js'; ${same}`,
          ...lines[name].map((line) => [line].flat()[0]),
        ].join('\n'),
      });
      const expected = Object.keys(lines)
        .sort()
        .flatMap((name) =>
          lines[name].flatMap((line, index) =>
            Array.isArray(line)
              ? { file: `${name}.ts`, line: index + 2, message: expect.stringMatching(line[1]) }
              : [],
          ),
        );
      expect(
        await typeCheck(compiler, { ...filesFor(source), ...filesFor(use) }, ...withVanillaExtract),
      ).toEqual(expected);
    },
  );

  test.each([
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ])(
    'the generated files compile under the strictest flags, as %s with %s resolution',
    async (module, moduleResolution) => {
      const files = {
        ...filesFor(sources['grid.ts']),
        ...filesFor((name, config) => sources['grid.d.ts'](`${name}-js`, config)),
      };
      expect(await typeCheck(compiler, files, { ...strictest, module, moduleResolution })).toEqual([]);
    },
  );

  test('the classes inferred from a config are exactly those generated from it', async () => {
    const compare = (name, config) => ({
      [`${name}.ts`]: `import { defineGrid } from 'gridwright'; import type { GridClassOf } from 'gridwright/vanilla-extract';
        import type { GridClass } from './${name}-grid.js'; const config = defineGrid(${JSON.stringify(config)});
        type Inferred = GridClassOf<typeof config>; declare const difference: Exclude<Inferred, GridClass> | Exclude<GridClass, Inferred>;
        const none: never = difference;`,
    });
    expect(
      await typeCheck(
        compiler,
        { ...filesFor(sources['grid.ts']), ...filesFor(compare) },
        ...withVanillaExtract,
      ),
    ).toEqual([]);
  });

  test('the names of widths are a type', async () => {
    const text = `import type { WidthOf } from 'gridwright/vanilla-extract'; import type { Width } from './grid.js'; ${same}
      const both: Same<Width, 'pane' | 'prose'> & Same<WidthOf<${JSON.stringify(configs.named)}>, Width> = true;`;
    const files = { 'a.ts': text, 'grid.ts': compileGrid(configs.named).helpersSource() };
    expect(await typeCheck(compiler, files, ...withVanillaExtract)).toEqual([]);
  });

  test.each([
    ['defineGrid', 'gridwright'],
    ['createGrid', 'gridwright/vanilla-extract'],
  ])('%s takes only the breakpoints that the config has', async (name, entry) => {
    const text = `import { bootstrap5, type GridConfig } from 'gridwright'; import { ${name} as take } from '${entry}';
      take({ breakpoints: { tablet: 640 }, gutter: { tabet: 8 }, containerMaxWidths: { md: 700 }, printBreakpoint: 'lg' });
      take({ columns: { xs: 4, xxl: 8 }, gutterY: { mdd: 1 }, containerPadding: { s: 1 }, vars: { pad: { xs: 1, lgg: 2 } }, widths: { pane: { xll: 1 } } });
      take({ ...bootstrap5, breakpoints: { sm: 1, md: 2, lg: 3, xl: 4 }, gutter: { phone: 1 } });
      take({ breakpoints: { phone: 0, desk: 900 }, gutter: { xs: 8 } });
      take({ breakpoints: { xs: 300 }, gutter: { base: 8, xs: 9 }, printBreakpoint: 'xs' }); take({ ...bootstrap5, columns: { xxl: 16 } });
      take({} as GridConfig); take({ breakpoints: {} as Record<string, number>, gutter: { any: 1 }, printBreakpoint: 'any' });
      take({ gutter: {} as Record<string, number>, printBreakpoint: '' as string, vars: {} as GridConfig['vars'] });
      const wrap = <Config extends GridConfig>(config: Config) => [take(config), take({ ...config, columns: 8 })];
      take(Math.random() ? { breakpoints: { a: 1 }, gutter: { a: 1 } } : { gutter: { md: 1 } });`;
    const errors = await typeCheck(compiler, { 'a.ts': text }, ...withVanillaExtract);
    expect(errors.map(({ line, message }) => [line, message])).toEqual(
      [
        [2, /'tabet' does not exist.*Did you mean to write 'tablet'/],
        [2, /'md' does not exist in type 'ByBreakpoint<Length, "(tablet|xs)" \| "(tablet|xs)">'/],
        [2, /Type '"lg"' is not assignable to type .*"tablet"/],
        [3, /'xxl' does not exist/],
        [3, /'mdd' does not exist/],
        [3, /'s' does not exist/],
        [3, /'lgg' does not exist/],
        [3, /'xll' does not exist/],
        [4, /'phone' does not exist/],
        [5, /'xs' does not exist/],
      ].map(([line, message]) => [line, expect.stringMatching(message)]),
    );
  });

  test('defineGrid names a wrong key or value, and takes the preset', async () => {
    const text = `import { bootstrap5, compileGrid, defineGrid, type GridConfig } from 'gridwright';
      compileGrid(defineGrid({ ...bootstrap5, columns: 16 })); defineGrid({}); defineGrid({} as GridConfig);
      defineGrid({ columns: 12, guter: 8 });
      defineGrid({ features: { order: false, ofset: true } });
      defineGrid({ layout: 'grid' });`;
    expect((await typeCheck(compiler, { 'a.ts': text })).map(({ line, message }) => [line, message])).toEqual(
      [
        [3, expect.stringContaining("Did you mean to write 'gutter'")],
        [4, expect.stringContaining("Did you mean to write 'offset'")],
        [5, expect.stringContaining('"grid"')],
      ],
    );
  });
});
