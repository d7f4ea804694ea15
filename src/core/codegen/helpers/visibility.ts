import type { BreakpointRange, Skippable } from '../../../runtime/types.js';
import type { BreakpointOf, RowBreakpointOf } from '../../config/infer-breakpoints.js';
import type { HasStem } from '../../families/infer-classes.js';
import type { Helper, Option } from '../helper.js';

export const hiddenOption = {
  signature: "Band | 'print' | readonly (Band | 'print' | null | undefined)[]",
  doc: 'Where this column is hidden.',
  isIn: ({ series }) => series.has('hidden'),
  part: ({ bands }) => bands,
} as const satisfies Option;

export const visibilityHelpers = {
  /** @example hidden({ below: 'md' }) // 'hidden-below-md' */
  hidden: {
    stem: 'hidden',
    signature: "(...where: Skippable<Band | 'print'>[]) => string",
    call: ({ bands }) => ({ factory: 'createHidden', args: [bands] }),
    doc: ({ show, base, middle }) => [
      'Hides an element at these breakpoints, in a range, or on paper.',
      show(base.name),
      show({ from: middle.name }),
    ],
  },

  /** @example visible({ from: 'md' }) // 'hidden-below-md' */
  visible: {
    stem: 'hidden',
    signature: '(...where: Skippable<Band>[]) => string',
    call: ({ bands }) => ({ factory: 'createVisible', args: [bands] }),
    doc: ({ show, middle }) => [
      'Hides an element everywhere but at these breakpoints, or in this range.',
      show({ from: middle.name }),
    ],
  },
} as const satisfies Record<string, Helper>;

type BandIn<Name extends string> = [Name] extends [never] ? never : Name | BreakpointRange<Name>;
type Band<Config> = BandIn<BreakpointOf<Config>> | BandIn<RowBreakpointOf<Config>>;

export interface VisibilitySignatures<Config> {
  hidden: (...where: Skippable<Band<Config> | 'print'>[]) => string;
  visible: (...where: Skippable<Band<Config>>[]) => string;
  'option hidden': HasStem<Config, 'hidden'> extends true
    ? Band<Config> | 'print' | readonly (Band<Config> | 'print')[]
    : never;
}
