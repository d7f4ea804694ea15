// What the models of rows and of cells share: the breakpoints of their grids, and values by breakpoint.
import fc from 'fast-check';

export const starts = { xs: 0, sm: 512, md: 768, lg: 1088 };
export const widths = [420, 511, 512, 767, 768, 1087, 1088, 1333];

export const some = (keys, value) =>
  fc.record(Object.fromEntries(keys.map((key) => [key, value(key)])), { requiredKeys: [] });
export const responsive = (value) =>
  fc.record({ xs: value, sm: value, md: value, lg: value }, { requiredKeys: ['xs'] });
/** The last value whose start has been reached. */
export const inForce = (values, table, width) =>
  values[Object.keys(table).findLast((name) => table[name] <= width && name in values)];

export const rowStarts = { roomy: 333.3, wide: 611.1 };

/** `col-6 col-md-pane`, from `{ col: { xs: 6, md: 'pane' } }`. */
export const classesOf = (families, prefix) =>
  Object.entries(families)
    .flatMap(([stem, values]) =>
      Object.entries(values).map(([name, value]) =>
        [prefix + stem, name === 'xs' ? [] : name, value === 'fill' ? [] : value].flat().join('-'),
      ),
    )
    .join(' ');

const length = fc.oneof(
  fc.integer({ min: 40, max: 500 }),
  fc.constantFrom('7.5rem', '30rem', '22%', '47%', 'min(20rem, 40%)'),
);

/** An entry of `widths`. */
export const namedWidth = fc.oneof(
  length,
  some(Object.keys(starts), () => length).filter((values) => Object.keys(values).length > 0),
);

/** That entry in px, where a percentage is of `room`. */
export function pixelsOf(entry, viewport, room) {
  const values = typeof entry === 'object' ? entry : { xs: entry };
  const text = `${inForce(values, starts, viewport) ?? values[Object.keys(starts).find((name) => name in values)]}`;
  const terms = [...text.matchAll(/([\d.]+)(rem|%)?/g)];
  return Math.min(...terms.map(([, amount, unit]) => amount * ({ rem: 16, '%': room / 100 }[unit] ?? 1)));
}

/** A box whose `x` counts from the side where lines start, as the page has it. */
export const facing = (dir, viewport) => (box) =>
  dir === 'rtl' ? { ...box, x: viewport - box.x - box.width } : box;

/** Runs in the browser, for `expectBoxes`. */
export const readSections = ({ document, gridwright }) => ({
  boxes: [...document.querySelectorAll('section')].map((node) => node.getBoundingClientRect().toJSON()),
  findings: gridwright?.audit() ?? [],
  overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
});
