import type { Style } from '../families/family.js';

/** One class's declarations under one condition. Every back end starts from a list of these. */
export interface Rule extends Style {
  /** `'col-md-6'`. The rules of `vars` have none. */
  readonly className: string | undefined;
  /** From the element with the class to those that the rule is for: `['']`, or `[' > *']`. */
  readonly paths: readonly string[];
  readonly important: boolean;
}
