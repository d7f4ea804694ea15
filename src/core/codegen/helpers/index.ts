import type { Helper } from '../helper.js';
import { type ClassListSignatures, classListHelpers } from './class-lists.js';
import { type RowSignatures, rowHelpers } from './rows.js';
import { type TwoDimensionSignatures, twoDimensionHelpers } from './two-dimensions.js';
import { type VisibilitySignatures, visibilityHelpers } from './visibility.js';
import { type WidthSignatures, widthHelpers } from './widths.js';

/** Every helper by its name, in the order of the generated file. */
export const helpers: Readonly<Record<string, Helper>> = {
  ...rowHelpers,
  ...twoDimensionHelpers,
  ...visibilityHelpers,
  ...classListHelpers,
  ...widthHelpers,
};

/** The helpers with their literal types, from which those of `createGrid` are inferred. */
export type DescribedHelpers = typeof rowHelpers &
  typeof twoDimensionHelpers &
  typeof visibilityHelpers &
  typeof classListHelpers &
  typeof widthHelpers;

/** For each helper and option that has a `signature`, the same type as the compiler infers it from a config. */
export interface Signatures<Config>
  extends RowSignatures<Config>,
    TwoDimensionSignatures<Config>,
    VisibilitySignatures<Config>,
    ClassListSignatures<Config>,
    WidthSignatures<Config> {}
