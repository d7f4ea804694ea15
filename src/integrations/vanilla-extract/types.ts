import type { StyleRule } from '@vanilla-extract/css';
import type { colOptionStems, rowOptionStems } from '../../core/codegen/plan-helpers.js';
import type {
  Base,
  BreakpointOf,
  ColumnsAt,
  HasResponsiveColumns,
  RowBreakpointOf,
  Setting,
  WidthOf,
} from '../../core/config/infer-breakpoints.js';
import type { Amount, ToNumber } from '../../core/config/infer-numbers.js';
import type { GridClassOf, SetsWith, StepsOf, ValuesAt } from '../../core/families/infer-classes.js';
import type { StyleCondition } from '../../runtime/responsive.js';
import type {
  BreakpointRange,
  BreakpointStore,
  Classes,
  Media,
  MediaWindow,
  ValueBasedOnSize,
} from '../../runtime/types.js';

type Maybe<Value> = Value | null | undefined;

/** The class with no value is the helpers' `'fill'`. */
type Named<Value> = Value extends '' ? 'fill' : Value;

/** What a helper takes for some class sets: a value for the base, or values by breakpoint. */
type Input<Config, Sets, Unwanted = never, Names extends string = StepsOf<Config, Sets> & string> =
  | Exclude<Named<ValuesAt<Config, Sets, Base<Config>>>, Unwanted>
  | { readonly [Name in Names]?: Maybe<Exclude<Named<ValuesAt<Config, Sets, Name>>, Unwanted>> };

type InputOf<Config, Stem> = Input<Config, SetsWith<Config, Stem>>;

/** `Members` if the grid has classes with this stem. */
type IfPresent<Config, Stem, Members, Otherwise = unknown> = [SetsWith<Config, Stem>] extends [never]
  ? Otherwise
  : Members;

type OptionsOf<Config, Stems> = {
  readonly [Key in keyof Stems as IfPresent<Config, Stems[Key], Key, never>]?: Maybe<
    InputOf<Config, Stems[Key]>
  >;
};

/** An object type with no members would take anything. */
type Closed<Options> = [keyof Options] extends [never] ? Record<string, never> : Options;

type BandIn<Name extends string> = [Name] extends [never] ? never : Name | BreakpointRange<Name>;
type Band<Config> = BandIn<BreakpointOf<Config>> | BandIn<RowBreakpointOf<Config>>;

type RowOptions<Config> = OptionsOf<Config, typeof rowOptionStems> &
  ([RowBreakpointOf<Config>] extends [never] ? unknown : { readonly relative?: Maybe<boolean> });

type ColOptions<Config> = OptionsOf<Config, typeof colOptionStems> &
  IfPresent<
    Config,
    'hidden',
    { readonly hidden?: Maybe<Band<Config> | 'print' | readonly Maybe<Band<Config> | 'print'>[]> }
  >;

type AnyBreakpoint<Config> = BreakpointOf<Config> | RowBreakpointOf<Config>;

type Width<Written> = Written extends `${string}em`
  ? Amount<Written> extends '0'
    ? 0
    : Written
  : ToNumber<Amount<Written>>;

interface CommonHelpers<Config> {
  /** The width at which each breakpoint starts. A number is px. */
  readonly breakpoints: { readonly [Name in BreakpointOf<Config>]: Width<WidthOf<Config, Name>> };
  /** How many columns a row has. */
  readonly columns: HasResponsiveColumns<Config> extends true
    ? { readonly [Name in BreakpointOf<Config>]: ColumnsAt<Config, Name> }
    : ColumnsAt<Config, Base<Config>>;
  /** @example style({ height: vars.buttonHeight }) */
  readonly vars: { readonly [Name in keyof Setting<Config, 'vars', unknown>]: `var(--${string})` };
  /** @example container('fluid') // 'container-fluid' */
  readonly container: (size?: BreakpointOf<Config> | 'fluid' | null) => string;
  /** @example row({ cols: { md: 3 }, gutter: 2 }) // 'row row-cols-md-3 g-2' */
  readonly row: (options?: Closed<RowOptions<Config>> | null) => string;
  /** @example col({ xs: 12, md: 6 }, { offset: { md: 3 } }) // 'col-12 col-md-6 offset-md-3' */
  readonly col: (span?: InputOf<Config, 'col'> | null, options?: Closed<ColOptions<Config>> | null) => string;
  /** @example classes('col-12 col-md-6') // the same text, once each class is known to exist */
  readonly classes: Classes<GridClassOf<Config>>;
  /** The stylesheet's own media queries. */
  readonly media: Media<BreakpointOf<Config>>;
  /** @example <img sizes={imageSizes({ xs: 12, md: 6 })} /> */
  readonly imageSizes: (
    span: Input<Config, SetsWith<Config, 'col'>, string, BreakpointOf<Config>>,
    options?: { readonly container?: Maybe<BreakpointOf<Config> | 'fluid'> } | null,
  ) => string;
  /** @example valueBasedOnSize({ xs: 64, lg: 42 }) // 64, or 42 from lg */
  readonly valueBasedOnSize: ValueBasedOnSize<BreakpointOf<Config>>;
  /** The current breakpoint. Without `matchMedia` it is the base. */
  readonly breakpoint: BreakpointStore<BreakpointOf<Config>>;
  /** @example breakpointIn(popup).get() */
  readonly breakpointIn: (view: MediaWindow) => BreakpointStore<BreakpointOf<Config>>;
  /** @example prefixBasedOnWidth(800) // 'md' */
  readonly prefixBasedOnWidth: (width: number) => Exclude<BreakpointOf<Config>, Base<Config>> | '';
  /** @example maxWidthNonFluid(800) // 720 */
  readonly maxWidthNonFluid: (width: number) => number;
  /** @example style(responsive({ xs: { padding: 8 }, md: { padding: 16 } })) */
  readonly responsive: (
    styles: { readonly [Name in AnyBreakpoint<Config>]?: StyleRule | undefined },
  ) => StyleRule;
  /** @example defineProperties({ conditions, defaultCondition: 'xs', properties }) */
  readonly conditions: { readonly [Name in AnyBreakpoint<Config>]: StyleCondition };
}

interface OffsetHelper<Config> {
  /** @example offset({ sm: 1, lg: 0 }) // 'offset-sm-1 offset-lg-0' */
  readonly offset: (offset: Maybe<InputOf<Config, 'offset'>>) => string;
}

interface OrderHelper<Config> {
  /** @example order({ xs: 2, md: 1 }) // 'order-2 order-md-1' */
  readonly order: (order: Maybe<InputOf<Config, 'order'>>) => string;
}

interface VisibilityHelpers<Config> {
  /** @example hidden({ below: 'md' }) // 'hidden-below-md' */
  readonly hidden: (...where: Maybe<Band<Config> | 'print'>[]) => string;
  /** @example visible({ from: 'md' }) // 'hidden-below-md' */
  readonly visible: (...where: Maybe<Band<Config>>[]) => string;
}

/** What `createGrid` returns for a config. A family that is switched off has no helper. */
export type GridHelpers<Config> = CommonHelpers<Config> &
  IfPresent<Config, 'offset', OffsetHelper<Config>> &
  IfPresent<Config, 'order', OrderHelper<Config>> &
  IfPresent<Config, 'hidden', VisibilityHelpers<Config>>;
