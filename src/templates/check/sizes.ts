// Names that are breakpoints in any grid, whether or not this one has them.

export const sizeName = /x{1,3}s|sm|md|lg|x{1,4}l|[2-9]x[ls]|xlg/;
const wholeSizeName = new RegExp(`^(?:${sizeName.source})$`);

export function isSize(word: string): boolean {
  return wholeSizeName.test(word);
}

/** The place of a size on the scale, with `md` at 0: `xs` is -2, and both `xxl` and `2xl` are 3. */
export function rankOf(size: string): number {
  if (size === 'md') return 0;
  const steps = 1 + (Number.parseInt(size, 10) || size.lastIndexOf('x') + 1);
  return size.includes('s') ? -steps : steps;
}
