import type { StyleRule } from '@vanilla-extract/css';
import type { HelpersOf } from '../../core/codegen/infer-helpers.js';
import type {
  Base,
  BreakpointOf,
  ColumnsAt,
  HasResponsiveColumns,
  RowBreakpointOf,
  Setting,
  StartOf,
} from '../../core/config/infer-breakpoints.js';
import type { Amount, ToNumber } from '../../core/config/infer-numbers.js';
import type { StyleCondition } from '../../runtime/responsive.js';

type AnyBreakpoint<Config> = BreakpointOf<Config> | RowBreakpointOf<Config>;

type Start<Written> = Written extends `${string}em`
  ? Amount<Written> extends '0'
    ? 0
    : Written
  : ToNumber<Amount<Written>>;

/** The constants of a generated file, and what only vanilla-extract can use. */
interface Constants<Config> {
  /** The width at which each breakpoint starts. A number is px. */
  readonly breakpoints: { readonly [Name in BreakpointOf<Config>]: Start<StartOf<Config, Name>> };
  /** How many columns a row has. */
  readonly columns: HasResponsiveColumns<Config> extends true
    ? { readonly [Name in BreakpointOf<Config>]: ColumnsAt<Config, Name> }
    : ColumnsAt<Config, Base<Config>>;
  /** @example style({ height: vars.buttonHeight }) */
  readonly vars: { readonly [Name in keyof Setting<Config, 'vars', unknown>]: `var(--${string})` };
  /** @example style(responsive({ xs: { padding: 8 }, md: { padding: 16 } })) */
  readonly responsive: (
    styles: { readonly [Name in AnyBreakpoint<Config>]?: StyleRule | undefined },
  ) => StyleRule;
  /** @example defineProperties({ conditions, defaultCondition: 'xs', properties }) */
  readonly conditions: { readonly [Name in AnyBreakpoint<Config>]: StyleCondition };
}

/** What `createGrid` returns for a config. A family that is switched off has no helper. */
export type GridHelpers<Config> = HelpersOf<Config> & Constants<Config>;
