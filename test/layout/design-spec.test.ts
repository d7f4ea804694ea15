// The configs of docs/from-a-design-spec.md, against where each system's own stylesheet puts a column.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileGrid } from '../../src/index.js';
import { near, useEngine } from '../support/layout.js';

const { boxes } = useEngine();
const page = readFileSync(new URL('../../docs/from-a-design-spec.md', import.meta.url), 'utf8');

function configOf(system) {
  const [, literal] = new RegExp(`// ${system}\\.config\\.ts.*?defineGrid\\((.*?)\\);`, 's').exec(page);
  return new Function(`return ${literal}`)();
}

/** Material has tracks with gaps between them, inside its margin. */
function material(window) {
  const [columns, space] = window >= 840 ? [12, 24] : window >= 600 ? [8, 16] : [4, 16];
  const track = (window - 2 * space - (columns - 1) * space) / columns;
  return { x: space + track + space, width: 2 * track + space };
}

/** Carbon has tracks that touch, inside its margin, and a column keeps 16px from each side of its own. */
function carbon(window) {
  const [columns, margin] =
    window >= 1584 ? [16, 24] : window >= 1056 ? [16, 16] : window >= 672 ? [8, 16] : [4, 0];
  const whole = Math.min(window, 1584);
  const track = (whole - 2 * margin) / columns;
  return { x: (window - whole) / 2 + margin + track + 16, width: 2 * track - 32 };
}

const widths = [300, 375, 599, 600, 671, 672, 839, 840, 1055, 1056, 1312, 1583, 1584, 1920];
const row = '<div class="row"><div class="col-1"></div><div class="col-2"><p id="content"></p></div></div>';

test.each(Object.entries({ material, carbon }))(
  'the second and third columns stand where %s has them',
  async (system, place) => {
    const css = compileGrid(configOf(system)).css();
    expect(await boxes({ css, html: `<div class="container">${row}</div>`, widths })).toMatchObject(
      widths.map((window) => ({ content: near(place(window)) })),
    );
  },
);

test("a container's limit includes its padding, and a named width does not", async () => {
  const css = compileGrid({ containerPadding: 24, containerMaxWidths: 1248, widths: { page: 1200 } }).css();
  const html =
    '<div class="container"><p id="limited"></p></div><div class="container-page"><p id="named"></p></div>';
  expect(await boxes({ css, html, widths: [400, 1600] })).toMatchObject(
    [near({ x: 24, width: 352 }), near({ x: 200, width: 1200 })].map((box) => ({ limited: box, named: box })),
  );
});
