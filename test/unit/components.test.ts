import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { planHelpers } from '../../src/core/codegen/plan-helpers.js';
import { resolveGrid } from '../../src/core/config/resolve-grid.js';
import { createComponents } from '../../src/integrations/react/index.js';
import { loadHelpers } from '../support/helpers.js';
import { createProject } from '../support/project.js';

const config = { rowBreakpoints: { wide: 600 }, features: { cssGrid: true } };
const helpers = loadHelpers(config);
const components = createComponents(helpers);
const render = (component, props) => renderToStaticMarkup(createElement(component, props));

test.each([
  ['Container', { size: 'fluid', id: 'a' }, '<div id="a" class="container-fluid"></div>'],
  [
    'Row',
    { as: 'ul', gutter: 2, justify: 'center', relative: true },
    '<ul class="row row-relative g-2 justify-content-center"></ul>',
  ],
  ['Row', { gutter: 4, className: 'gy-0' }, '<div class="row gx-4 gy-0"></div>'],
  ['Col', {}, '<div class="col"></div>'],
  [
    'Col',
    { span: { xs: 12, md: 6 }, order: { md: 'last' }, hide: ['xs'], className: 'card col-md-4' },
    '<div class="col-12 order-md-last hidden-xs card col-md-4"></div>',
  ],
  [
    'Col',
    { as: 'a', href: '/', hidden: true, children: 'Home' },
    '<a href="/" hidden="" class="col">Home</a>',
  ],
  ['Grid', { gutterY: 1, align: 'end' }, '<div class="grid gy-1 align-items-end"></div>'],
  [
    'Cell',
    { span: 6, start: 2, rows: 2, subgrid: 'rows', hide: 'print' },
    '<div class="cell-6 cell-start-2 cell-rows-2 subgrid-rows hidden-print"></div>',
  ],
  ['Visible', { from: 'sm', below: 'lg' }, '<div class="hidden-below-sm hidden-from-lg"></div>'],
  ['Visible', { at: ['xs'], from: 'lg' }, '<div class="hidden-sm hidden-md"></div>'],
  ['Visible', { at: 'md', as: 'span' }, '<span class="hidden-xs hidden-sm hidden-lg hidden-xl"></span>'],
  ['Visible', { from: false }, '<div></div>'],
])('%s with %j', (name, props, html) => expect(render(components[name], props)).toBe(html));

test('no option of a helper reaches the element as an attribute', () => {
  const withOptions = planHelpers(resolveGrid(config)).helpers.filter(({ options }) => options.length);
  expect(withOptions.map(({ name }) => name)).toEqual(['row', 'col', 'grid', 'cell']);
  for (const { name, options } of withOptions) {
    const props = Object.fromEntries(options.map(([key]) => [key === 'hidden' ? 'hide' : key, '']));
    expect(render(components[name[0].toUpperCase() + name.slice(1)], props)).toMatch(/^<div class="[\w-]+">/);
  }
});

test('there is a component for each helper that is given, and a value with no class throws', () => {
  const few = createComponents({ col: helpers.col });
  expect(Object.keys(few)).toEqual(['Col']);
  expect(render(few.Col, { span: 6, className: 'card' })).toBe('<div class="col-6 card"></div>');
  expect(() => render(few.Col, { span: 13 })).toThrow('Got "13" for col');
});

test('the entry loads with the React of server components, which has no hooks for stores', async () => {
  const script =
    "import { createComponents } from 'gridwright/react'; console.log(createComponents({ row: () => 'row' }).Row.render({}).props.className)";
  const project = createProject({ 'server.mjs': script }, ['gridwright', 'react']);
  expect(await project.node('--conditions=react-server', 'server.mjs')).toMatchObject({
    stdout: 'row\n',
    stderr: '',
  });
});
