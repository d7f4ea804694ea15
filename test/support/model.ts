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
