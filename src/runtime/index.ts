// What generated files import. Each factory takes plain data and returns a helper.

export { createCell } from './cell.js';
export { createClassName } from './class-name.js';
export { createClasses } from './classes.js';
export { createCol } from './col.js';
export { createContainer } from './container.js';
export { createImageSizes } from './image-sizes.js';
export { createIsAt } from './is-at.js';
export { createIsSpan } from './is-span.js';
export { createMedia } from './media.js';
export { createMerge } from './merge.js';
export { createMediaMethod, createStoreMethod } from './methods.js';
export { createResponsive } from './responsive.js';
export { createRow } from './row.js';
export { createSeriesHelper } from './series.js';
export { createBreakpointIn, createBreakpointStore } from './store.js';
export type {
  BreakpointRange,
  BreakpointStore,
  Classes,
  ClassList,
  IsAt,
  IsSpan,
  Media,
  MediaWindow,
  Merge,
  MergeLists,
  Skippable,
  Skipped,
  ValueBasedOnSize,
} from './types.js';
export { createValueBasedOnSize } from './value-based-on-size.js';
export { createHidden, createVisible } from './visibility.js';
export { createMaxWidthNonFluid, createPrefixBasedOnWidth } from './widths.js';
