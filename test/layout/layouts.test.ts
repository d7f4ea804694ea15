// The samples of docs/layouts.md, under the browser's own styles, against numbers worked out from that page's config.
import { expect, test } from 'vitest';
import { config, samples, widths } from '../../scripts/layouts.js';
import { compileGrid } from '../../src/index.js';
import { inspectorScript } from '../support/audit.js';
import { useEngine } from '../support/layout.js';

const { inspect } = useEngine();
const css = compileGrid(config).css();
const gutter = 24;

/** The content boxes of the innermost elements, as `[x, width]`, in lines from the top. */
function readLines(view) {
  const lines = new Map();
  for (const node of view.document.body.querySelectorAll(':not(br, :has(:not(br)))')) {
    const { x, y, width, height } = node.getBoundingClientRect();
    const padding = node.matches('.row > *') ? Number.parseFloat(view.getComputedStyle(node).paddingLeft) : 0;
    // A form's labels and fields share their middle, and all else its top.
    const line = Math.round(node.closest('form') ? y + height / 2 : y);
    const key = [...lines.keys()].find((other) => Math.abs(other - line) <= 1) ?? line;
    lines.set(key, [...(lines.get(key) ?? []), [x + padding, width - 2 * padding]]);
  }
  return [...lines].sort(([top], [other]) => top - other).map(([, boxes]) => boxes);
}

/** So many equal tracks in a box. */
const tracks = ([x, width], count) =>
  Array.from({ length: count }, (_, index) => [
    x + (index * (width + gutter)) / count,
    (width + gutter) / count - gutter,
  ]);
/** The box of `span` of twelve tracks, after `skipped`. */
const cell = (box, span, skipped = 0) => [
  tracks(box, 12)[skipped][0],
  ((box[1] + gutter) * span) / 12 - gutter,
];
const times = (count, line) => Array(count).fill(line);

// The content of a container at 375, 800 and 1400px. Its padding is 12px, and its limits are 720 and 1140px.
const [phone, tablet, desk] = [
  [12, 351],
  [52, 696],
  [142, 1116],
];
const prose = (window, measure) => [(window - measure) / 2, measure];

/** The lines of each sample at each width. `measure` is 65ch in px. */
const expected = {
  'a-sidebar': () => [
    times(2, [phone]),
    [
      [
        [52, 192],
        [268, 480],
      ],
    ],
    [
      [
        [142, 256],
        [422, 836],
      ],
    ],
  ],
  'a-sidebar-at-the-end': () => [
    times(2, [phone]),
    [
      [
        [52, 480],
        [556, 192],
      ],
    ],
    [
      [
        [142, 836],
        [1002, 256],
      ],
    ],
  ],
  'a-sidebar-on-each-side': () => [
    times(3, [phone]),
    [
      [
        [12, 192],
        [228, 560],
      ],
      [[12, 776]],
    ],
    [
      [
        [12, 256],
        [292, 816],
        [1132, 256],
      ],
    ],
  ],
  'an-article': (measure) =>
    widths.map((window) => {
      const text = [prose(window, Math.min(measure, window - gutter))];
      return [text, text, [[0, window]], text, text];
    }),
  'a-card-gallery': () => [
    times(6, [phone]),
    [[tablet], ...times(2, tracks(tablet, 2)), tracks(tablet, 2).slice(0, 1)],
    [[desk], tracks(desk, 4), tracks(desk, 4).slice(0, 1)],
  ],
  'cards-that-line-up': () => [
    times(6, [phone]),
    [...times(2, tracks(tablet, 2)), ...times(2, tracks(tablet, 2).slice(0, 1))],
    times(2, tracks(desk, 3)),
  ],
  'a-dashboard': () => {
    const [narrow, wide] = [
      [228, 560],
      [292, 1096],
    ];
    return [
      [[phone], ...times(2, tracks(phone, 2)), ...times(3, [phone])],
      [[[12, 192], ...tracks(narrow, 2)], tracks(narrow, 2), ...times(3, [narrow])],
      [[[12, 256], ...tracks(wide, 4)], [cell(wide, 9), cell(wide, 3, 9)], [cell(wide, 3, 9)]],
    ];
  },
  'a-form': (measure) => [
    times(5, [phone]),
    ...[800, 1400].map((window) => {
      const form = prose(window, measure);
      return [...times(2, [cell(form, 3), cell(form, 9, 3)]), [cell(form, 3, 3)]];
    }),
  ],
  'five-across': () => [
    [...times(2, tracks(phone, 2)), tracks(phone, 2).slice(0, 1)],
    [tracks(tablet, 5)],
    [tracks(desk, 5)],
  ],
};

const roughly = (value) => (Array.isArray(value) ? value.map(roughly) : expect.closeTo(value, 0));

test('each sample has its numbers', () => expect(Object.keys(samples)).toEqual(Object.keys(expected)));

test.each(Object.keys(expected))('%s has its boxes at 375, 800 and 1400px', async (name) => {
  const [measure] = await inspect(
    { html: '<p style="width: 65ch">', widths: [1400] },
    (view) => view.document.querySelector('p').getBoundingClientRect().width,
  );
  expect(await inspect({ css, html: samples[name], widths }, readLines)).toEqual(
    roughly(expected[name](measure)),
  );
});

test("the article's picture keeps its ratio", async () => {
  const heights = await inspect({ css, html: samples['an-article'], widths }, async (view) => {
    const [picture] = view.document.images;
    await picture.decode();
    return picture.getBoundingClientRect().height;
  });
  expect(heights).toEqual(roughly(widths.map((width) => width / 4)));
});

test('no sample scrolls sideways, or has a finding of the inspector', async () => {
  const page = {
    css,
    html: Object.values(samples).join(''),
    widths: [320, ...widths],
    script: inspectorScript(config),
  };
  const read = (view) => [view.document.documentElement.scrollWidth, view.gridwright.audit()];
  expect(await inspect(page, read)).toEqual(page.widths.map((width) => [width, []]));
});
