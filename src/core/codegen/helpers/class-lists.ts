import type { Classes } from '../../../runtime/types.js';
import type { GridClassOf } from '../../families/infer-classes.js';
import type { Helper } from '../helper.js';

export const classListHelpers = {
  /** @example classes('col-12 col-md-6') // the same text, once each class is known to exist */
  classes: {
    signature: 'Classes<GridClass>',
    call: ({ series, scope }) => {
      const all = [...series.values()];
      return { factory: 'createClasses', args: scope ? [all, scope] : [all] };
    },
    doc: ({ resultOf, spans }) => [
      'Returns the text as it is, once each class in it is known to exist.',
      `@example classes('${resultOf('col', spans)}')`,
    ],
  },
} as const satisfies Record<string, Helper>;

export interface ClassListSignatures<Config> {
  classes: Classes<GridClassOf<Config>>;
}
