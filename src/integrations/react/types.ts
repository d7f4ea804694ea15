import type { ComponentPropsWithRef, ElementType, ReactElement } from 'react';
import type { Merge, Skipped } from '../../runtime/types.js';

type Helper = (...args: never[]) => string;

/** The helpers that components are made from. */
export interface ClassHelpers {
  readonly container?: Helper;
  readonly row?: Helper;
  readonly col?: Helper;
  readonly grid?: Helper;
  readonly cell?: Helper;
  readonly visible?: Helper;
  /** Without it, a `className` is only appended, and the sheet's order decides between grid classes. */
  readonly merge?: Merge;
}

/** `ComponentProps<typeof Col>` asks for the props of every element at once, and gets those of a `div`. */
type ElementOf<As extends ElementType> = ElementType extends As ? 'div' : As;

/** Renders a `div`, or what `as` names, and takes that element's props beside its own. A name that both have is its own. */
export type Component<Own> = <As extends ElementType = 'div'>(
  props: Own & { readonly as?: As | undefined } & Omit<
      ComponentPropsWithRef<ElementOf<As>>,
      keyof Own | 'as'
    >,
) => ReactElement;

type Argument<Of, Index extends number> = Of extends (...args: infer Args) => string ? Args[Index] : never;

/** A helper's options as props. `hidden` is the DOM's, so that option is `hide`. */
type PropsOf<Options> = {
  readonly [Key in keyof Options as string extends Key
    ? never
    : Key extends 'hidden'
      ? 'hide'
      : Key]: Options[Key];
};

/** Hover docs for the options that have the name of an HTML attribute. No interface, which a library's declarations could not name. */
type SharedNames = {
  /**
   * How many rows of the grid it spans. This is the grid's prop, not the element's. To set both, call the helper:
   * `<textarea className={cell(4, { rows: 2 })} rows={8} />`
   */
  readonly rows?: unknown;
  /**
   * The track at which it starts, from 1. This is the grid's prop, not the element's. To set both, call the helper:
   * `<ol className={cell(2, { start: 2 })} start={10} />`
   */
  readonly start?: unknown;
  /**
   * How its children share a line. This is the grid's prop, not the element's. To set both, call the helper:
   * `<Gallery className={row({ cols: 2 })} cols={8} />`
   */
  readonly cols?: unknown;
  /**
   * Where it, or its children, stand across the line. This is the grid's prop, not the element's. To set both, call the helper:
   * `<td className={col(4, { align: 'end' })} align="right" />`
   */
  readonly align?: unknown;
};

type WithDocs<Props> = Props & Pick<SharedNames, keyof Props & keyof SharedNames>;

type OptionProps<Of, Index extends number> = WithDocs<PropsOf<Exclude<Argument<Of, Index>, Skipped>>>;

type SpanProps<Of> = {
  /**
   * How wide it is. This is the grid's prop, not the element's. To set both, call the helper:
   * `<colgroup className={col(4)} span={2} />`
   */
  readonly span?: Argument<Of, 0>;
} & OptionProps<Of, 1>;

type ContainerProps<Of> = {
  /**
   * How wide it may get. This is the grid's prop, not the element's. To set both, call the helper:
   * `<select className={container('fluid')} size={8} />`
   */
  readonly size?: Argument<Of, 0>;
};

type VisibleProps<Name> = {
  /** The breakpoints at which it shows. */
  readonly at?: Name | readonly Name[];
  /** It shows from this breakpoint upward. */
  readonly from?: Name;
  /** It shows below this breakpoint. */
  readonly below?: Name;
};

interface OwnProps<Of> {
  container: ContainerProps<Of>;
  row: OptionProps<Of, 0>;
  col: SpanProps<Of>;
  grid: OptionProps<Of, 0>;
  cell: SpanProps<Of>;
  visible: VisibleProps<Exclude<Argument<Of, 0>, object>>;
}

/** `Row` for `row`, and so on. */
export type Components<Helpers> = {
  readonly [Name in keyof Helpers & keyof OwnProps<unknown> as Capitalize<Name>]: Component<
    OwnProps<Helpers[Name]>[Name]
  >;
};
