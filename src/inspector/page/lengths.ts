import type { Box } from './box.js';

/** Works out a length of the config as it would be on a box, where 100% is `whole`. `NaN` if it cannot. */
export type ToPixels = (length: string, box: Box, whole: number) => number;

const font = ['font-family', 'font-size', 'font-weight', 'font-style', 'font-stretch', 'line-height'];

/** The browser does the arithmetic, on a hidden element of the inspector's own. */
export function createLengthReader(getProbe: () => HTMLElement): ToPixels {
  const known = new Map<string, number>();
  return (length, { style }, whole) => {
    if (/^[\d.]+px$/.test(length)) return Number.parseFloat(length);
    const copy = (names: readonly string[]): string =>
      names
        .map((name) => style.getPropertyValue(name).replace(/.+/s, (value) => `${name}:${value};`))
        .join('');
    const sum = `${copy(length.match(/--[\w-]+/g) ?? [])}margin-left:${length}`.replace(
      /([\d.]+)%/g,
      (_, amount) => `${(amount * whole) / 100}px`,
    );
    // The probe stands in none of the page's size containers.
    if (/\dcq/.test(sum)) return Number.NaN;
    const text = /\d(?:em|ex|ch|lh|cap|ic)/i.test(sum) ? copy(font) + sum : sum;
    if (!known.has(text)) {
      const probe = getProbe();
      probe.style.cssText = text;
      known.set(text, Number.parseFloat(getComputedStyle(probe).marginLeft));
    }
    return known.get(text) ?? Number.NaN;
  };
}
