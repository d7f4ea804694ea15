// Random grids against a model that shares no code with the generator: it knows only what the manual says.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { inspectorScript } from '../support/audit.js';
import { runs } from '../support/configs.js';
import { expectBoxes, useEngine } from '../support/layout.js';
import {
  classesOf,
  facing,
  inForce,
  readSections,
  responsive,
  rowStarts,
  some,
  starts,
  widths,
} from '../support/model.js';

const { inspect } = useEngine();
const names = Object.keys(starts);
const config = fc.record({
  layout: fc.constantFrom('padding', 'gap'),
  columns: responsive(fc.integer({ min: 1, max: 12 })),
  gutter: responsive(fc.nat(20)),
  gutterY: responsive(fc.nat(20)),
  containerMaxWidths: some(names.slice(1), () => fc.integer({ min: 450, max: 1300 })),
  prefix: fc.constantFrom('', 'gw-'),
  breakpoints: fc.constantFrom(starts, { lg: '68rem', md: '48em', sm: '32rem' }),
  rowBreakpoints: fc.constant(rowStarts),
});

function rowOf(grid, depth) {
  const most = Math.max(...Object.values(grid.columns));
  const count = (name) => (name in starts ? inForce(grid.columns, starts, starts[name]) : most);
  return fc.boolean().chain((isRelative) => {
    const steps = isRelative ? [...names, ...Object.keys(rowStarts)] : names;
    const column = fc.record({
      col: some(steps, (name) => fc.integer({ min: 1, max: count(name) })),
      offset: fc.oneof(
        fc.constant({}),
        some(steps, (name) => fc.nat(count(name) - 1)),
      ),
      order: fc.oneof(
        fc.constant({}),
        some(steps, (name) => fc.nat(count(name))),
      ),
      row: depth ? fc.option(rowOf(grid, depth - 1), { freq: 2 }) : fc.constant(null),
    });
    return fc.array(column, { minLength: 1, maxLength: 4 }).map((columns) => ({ isRelative, columns }));
  });
}

function markup({ isRelative, columns }, prefix) {
  const cells = columns.map(
    ({ row, ...families }) =>
      `<div class="${classesOf(families, prefix)}"><section>${row ? markup(row, prefix) : ''}</section></div>`,
  );
  return `<div class="${prefix}row ${isRelative ? `${prefix}row-relative` : ''}">${cells.join('')}</div>`;
}

/** The content box of each column, in document order, for a row whose content starts at `x`, `y`. */
function place(row, grid, viewport, { x, y, width }) {
  const [count, gutter, gutterY] = [grid.columns, grid.gutter, grid.gutterY].map((values) =>
    inForce(values, starts, viewport),
  );
  const rowWidth = grid.layout === 'padding' ? width + gutter : width;
  const current = (values) => inForce(values, rowStarts, rowWidth) ?? inForce(values, starts, viewport);
  const pitch = (width + gutter) / count;
  const placed = [];
  let [used, top, bottom] = [0, y, y];
  const inOrder = [...row.columns.entries()].sort(
    ([, a], [, b]) => (current(a.order) ?? 0) - (current(b.order) ?? 0),
  );
  for (const [index, column] of inOrder) {
    const span = Math.min(current(column.col) ?? count, count);
    const offset = Math.min(current(column.offset) ?? 0, count - 1);
    if (used > 0 && used + offset + span > count) [used, top] = [0, bottom + gutterY];
    const box = { x: x + (used + offset) * pitch, y: top, width: span * pitch - gutter };
    const inner = column.row ? place(column.row, grid, viewport, box) : { boxes: [], height: 10 };
    placed[index] = [{ ...box, height: inner.height }, ...inner.boxes];
    used += offset + span;
    bottom = Math.max(bottom, top + inner.height);
  }
  return { boxes: placed.flat(), height: bottom - y };
}

function expectedBoxes({ grid, row, dir, isFluid }, viewport) {
  const container = isFluid
    ? viewport
    : Math.min(viewport, inForce(grid.containerMaxWidths, starts, viewport) ?? viewport);
  const gutter = inForce(grid.gutter, starts, viewport);
  const { boxes } = place(row, grid, viewport, {
    x: (viewport - container + gutter) / 2,
    y: 0,
    width: container - gutter,
  });
  // The model does not cover a column that is narrower than its gutter.
  if (boxes.some(({ width }) => width < 2)) return [];
  return boxes.map(facing(dir, viewport));
}

test('layouts, responsive columns and gutters, row breakpoints, prefixes and directions work together', async () => {
  const drawn = config.chain((grid) =>
    fc.record({
      grid: fc.constant(grid),
      row: rowOf(grid, 1),
      dir: fc.constantFrom('ltr', 'rtl'),
      isFluid: fc.boolean(),
    }),
  );
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(drawn, async (page) => {
      const { grid, row, dir, isFluid } = page;
      const html = `<div class="${grid.prefix}container${isFluid ? '-fluid' : ''}">${markup(row, grid.prefix)}</div>`;
      const css = `${compileGrid(grid).css({ minify: true })} section { display: flow-root; min-height: 10px }`;
      // To save time, the inspector gets half of the pages.
      const script = isFluid ? inspectorScript(grid) : '';
      const actual = await inspect({ css, html, dir, widths, script }, readSections);
      const expected = widths.map((width) => expectedBoxes(page, width));
      compared += expected.flat().length;
      expectBoxes(actual, expected, widths);
    }),
    { numRuns: runs(90) },
  );
  expect(compared).toBeGreaterThan(2000);
});
