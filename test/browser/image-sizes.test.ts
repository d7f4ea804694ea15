import { describe, expect, test } from 'vitest';
import { bootstrap5, compileGrid } from '../../src/index.js';
import { resize, useChromium } from '../support/chromium.js';
import { everything } from '../support/configs.js';
import { loadHelpers } from '../support/helpers.js';
import { edgeWidths } from '../support/pages.js';

const openPage = useChromium();

describe.each(['padding', 'gap'])('in the %s layout', (layout) => {
  test.each([
    ['the default grid', {}],
    ['the preset', bootstrap5],
    ['responsive columns and gutters, rem and calc()', everything],
    [
      'limits wider than their breakpoint',
      { columns: { xs: 12, lg: 3 }, gutter: 0, containerMaxWidths: { xs: 500, md: 1100, xl: '90%' } },
    ],
  ])("the width that the browser takes from imageSizes is the column's, with %s", async (_, base) => {
    const config = { ...base, layout };
    const { container, row, col, imageSizes } = loadHelpers(config);
    // An image 4000 wide, offered as 4000w, has the width that `sizes` resolves to as its natural width.
    const image = (id) =>
      `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" id="${id}" width="4000" height="4"/>`)}`;
    const cases = [undefined, 'fluid', 'lg'].flatMap((size) =>
      [3, { md: 5 }, { xs: 4, sm: 2, lg: 1 }].map((span) => [size, span]),
    );
    const page = await openPage(400);
    for (const width of edgeWidths) {
      const blocks = cases.map(
        (
          [size, span],
          index,
        ) => `<div class="${container(size)}"><div class="${row()}"><div class="${col(span)}">
          <img style="width:100%" srcset="${image(`${width}-${index}`)} 4000w" sizes="${imageSizes(span, { container: size })}"></div></div></div>`,
      );
      await resize(page, width);
      await page.setContent(
        `<!doctype html><style>${compileGrid(config).css()}</style><body style="margin:0">${blocks.join('')}`,
      );
      const gaps = await page.$$eval('img', (images) =>
        images.map((img) => Math.abs(img.naturalWidth - img.getBoundingClientRect().width)),
      );
      expect(gaps).toHaveLength(cases.length);
      expect(Math.max(...gaps), `at ${width}px`).toBeLessThanOrEqual(1.02);
    }
  });
});
