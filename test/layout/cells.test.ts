// Random CSS grids against a model that shares no code with the generator: it knows only what the manual says.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { runs } from '../support/configs.js';
import { differences, useEngine } from '../support/layout.js';
import { inForce, responsive, some, starts, widths as widerWidths } from '../support/model.js';

const { inspect } = useEngine();
const names = Object.keys(starts);
const widths = [320, ...widerWidths];
const rowHeight = 12;

const config = fc.record({
  layout: fc.constantFrom('padding', 'gap'),
  columns: responsive(fc.integer({ min: 1, max: 12 })),
  gutter: responsive(fc.oneof(fc.nat(30), fc.constant(48))),
  gutterY: responsive(fc.nat(20)),
  containerPadding: some(names, () => fc.nat(40)),
  containerMaxWidths: some(names.slice(1), () => fc.integer({ min: 450, max: 1300 })),
  prefix: fc.constantFrom('', 'gw-'),
  layer: fc.constantFrom(undefined, 'grid'),
});

function cellsOf(grid, depth, subgridsAround = 0) {
  // The manual's limit: inside two subgrids, WebKit needs a span that fits.
  const mustFit = subgridsAround === 2 && process.env.ENGINE === 'webkit';
  const track = (word) => (name) =>
    fc.oneof(
      { weight: 5, arbitrary: fc.integer({ min: 1, max: inForce(grid.columns, starts, starts[name]) }) },
      fc.constant(word),
    );
  const rarely = (values) => fc.oneof(fc.constant({}), values);
  const cell = fc.record({
    cell: some(names, mustFit ? () => fc.constantFrom(1, 'full') : track('full')),
    'cell-start': rarely(some(names, track('auto'))),
    'cell-rows': rarely(some(names, () => fc.integer({ min: 1, max: 3 }))),
    isWrapped: fc.boolean(),
    inside: depth
      ? fc.option(
          fc.constantFrom('subgrid', 'subgrid', 'grid').chain((kind) =>
            cellsOf(grid, depth - 1, kind === 'grid' ? 0 : subgridsAround + 1).map((cells) => ({
              kind,
              cells,
            })),
          ),
          { freq: 2 },
        )
      : fc.constant(null),
  });
  return fc.array(cell, { minLength: 1, maxLength: 4 });
}

function markup(cells, prefix) {
  return cells
    .map(({ inside, isWrapped, ...families }) => {
      const classes = Object.entries(families).flatMap(([stem, values]) =>
        Object.entries(values).map(([name, value]) => `${stem}${name === 'xs' ? '' : `-${name}`}-${value}`),
      );
      const names = [...classes, inside?.kind ?? []].flat().map((name) => prefix + name);
      const cell = `<section class="${names.join(' ')}">${inside ? markup(inside.cells, prefix) : ''}</section>`;
      return isWrapped ? `<x-island>${cell}</x-island>` : cell;
    })
    .join('');
}

/** The box of each cell, in document order, on `count` tracks. All rows have one height, and so do not depend on content. */
function place(cells, { x, y, count, track, gap }, settings) {
  const { viewport, columns, gutter, gutterY } = settings;
  const current = (values) => inForce(values, starts, viewport);
  const taken = new Set();
  let [row, column] = [0, 0];
  return cells.flatMap((cell) => {
    const written = current(cell['cell-start']);
    const wanted = Number(current(cell.cell)) || columns;
    const rows = current(cell['cell-rows']) ?? 1;
    const start = typeof written === 'number' ? Math.min(written, count) - 1 : undefined;
    const span = Math.min(wanted, count - (start ?? 0));
    const area = () =>
      Array.from(
        { length: span * rows },
        (_, index) => `${row + Math.floor(index / span)} ${column + (index % span)}`,
      );
    const fits = () => column + span <= count && !area().some((key) => taken.has(key));

    if (start !== undefined) [row, column] = [start < column ? row + 1 : row, start];
    while (!fits())
      [row, column] =
        start !== undefined ? [row + 1, start] : column + span < count ? [row, column + 1] : [row + 1, 0];
    for (const key of area()) taken.add(key);

    const box = {
      x: x + column * (track + gap),
      y: y + row * (rowHeight + gutterY),
      width: span * (track + gap) - gap,
      height: rows * (rowHeight + gutterY) - gutterY,
    };
    column += span;
    if (!cell.inside) return [box];
    const tracks =
      cell.inside.kind === 'subgrid' ? { count: span, track, gap } : tracksIn(box.width, columns, gutter);
    return [box, ...place(cell.inside.cells, { x: box.x, y: box.y, ...tracks }, settings)];
  });
}

function tracksIn(width, count, gutter) {
  const gap = count > 1 ? Math.min(gutter, width / (count - 1)) : 0;
  return { count, gap, track: (width - gap * (count - 1)) / count };
}

function expectedBoxes({ grid, cells, dir }, viewport) {
  const [columns, gutter, gutterY, limit, padding] = [
    'columns',
    'gutter',
    'gutterY',
    'containerMaxWidths',
    'containerPadding',
  ].map((key) => inForce(grid[key], starts, viewport));
  const width = Math.min(viewport, limit ?? viewport) - 2 * (padding ?? gutter / 2);
  const boxes = place(
    cells,
    { x: (viewport - width) / 2, y: 0, ...tracksIn(width, columns, gutter) },
    { viewport, columns, gutter, gutterY },
  );
  return boxes.map((box) => (dir === 'rtl' ? { ...box, x: viewport - box.x - box.width } : box));
}

test('starts, spans, row spans, subgrids, wrappers and directions work together, and nothing scrolls sideways', async () => {
  const drawn = config.chain((grid) =>
    fc.record({ grid: fc.constant(grid), cells: cellsOf(grid, 2), dir: fc.constantFrom('ltr', 'rtl') }),
  );
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(drawn, async (page) => {
      const { grid, cells, dir } = page;
      const sheet = compileGrid({
        ...grid,
        breakpoints: starts,
        wrappers: ['x-island'],
        features: { cssGrid: true },
      }).css({ minify: true });
      const css = `${sheet} x-island { display: contents } main, section { grid-auto-rows: ${rowHeight}px; align-content: start }`;
      const html = `<div class="${grid.prefix}container"><main class="${grid.prefix}grid">${markup(cells, grid.prefix)}</main></div>`;
      const actual = await inspect({ css, html, dir, widths }, ({ document }) => ({
        boxes: [...document.querySelectorAll('section')].map((node) => node.getBoundingClientRect().toJSON()),
        overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
      }));
      const expected = widths.map((width) => expectedBoxes(page, width));
      compared += expected.flat().length;
      expect(
        differences(
          actual.map(({ boxes }) => boxes),
          expected,
          widths,
          0.5,
        ),
      ).toEqual([]);
      expect(actual.map(({ overflow }) => overflow)).toEqual(widths.map(() => 0));
    }),
    { numRuns: runs(50) },
  );
  expect(compared).toBeGreaterThan(2000);
});
