import type { Value } from '../../runtime/data.js';
import type { Condition } from '../grid/conditions.js';
import type { Grid } from '../grid/grid.js';

/** Classes that are switched on and off together. */
export interface Family {
  /** Its key in `features`. Without one it is always on. */
  readonly feature?: string;
  /** Set if a config has to switch it on. */
  readonly optIn?: true;
  /** Whether its declarations are `!important`: always, or when the config says so. */
  readonly important?: 'always' | 'configured';
  /** Set to print `g-0 gx-0 g-1 gx-1` in place of `g-0 g-1 gx-0 gx-1`. */
  readonly interleaved?: true;
  readonly sets: readonly ClassSet[];
}

/** The classes `<stem>-<breakpoint>-<value>` for some breakpoints and values. */
export interface ClassSet {
  /** `'offset'` */
  readonly stem: string;
  /** Which breakpoints it has, besides the base. */
  readonly at: readonly ('viewport' | 'row' | 'print')[];
  /** In cascade order. Each is a word, or a placeholder such as `'<1..columns>'`; `''` is the stem alone. */
  readonly values: readonly string[];
  /** The rules of one class. */
  readonly styles: (value: Value, grid: Grid, step: Step) => Style | Style[];
}

/** One breakpoint of a class set. */
export interface Step {
  /** `'md'`, `'wide'` or `'print'` */
  readonly name: string;
  readonly condition: Condition | undefined;
  /** The column count that its values go up to. */
  readonly columns: number;
  /** The lowest column count that one of its classes can meet. */
  readonly fewestColumns: number;
}

export type Declarations = Readonly<Record<string, string>>;

export interface Style {
  readonly declarations: Declarations;
  /** What follows the class in the selector: `' > *'`. */
  readonly suffix?: string;
  /** In place of the step's own. */
  readonly condition?: Condition | undefined;
  /** The selector of a later, unconditional rule that has to beat this one. */
  readonly yieldsTo?: string;
}
