// The signatures that are the same for every grid, but for the names that they take.

/** Widths from the start of one breakpoint to the start of another. Either end may be left open. */
export interface BreakpointRange<Name extends string> {
  readonly from?: Name | null | undefined;
  readonly below?: Name | null | undefined;
}

/** Media queries, exactly as the stylesheet writes them. */
export interface Media<Name extends string> {
  /** @example media.from('md') // '(min-width: 768px)' */
  readonly from: (name: Name) => string;
  /** @example media.below('md') // '(width < 768px)' */
  readonly below: (name: Name) => string;
  /** @example media.only('md') // '(min-width: 768px) and (width < 992px)' */
  readonly only: (name: Name) => string;
  /**
   * Ends where `below` starts.
   * @example media.between('sm', 'lg') // '(min-width: 576px) and (width < 992px)'
   */
  readonly between: (from: Name, below: Name) => string;
}

/** The current breakpoint of a window. It is a Svelte store as it stands. */
export interface BreakpointStore<Name extends string> {
  /** The narrowest breakpoint, which is the answer on a server. */
  readonly base: Name;
  /** @example breakpoint.get() // 'md' */
  readonly get: () => Name;
  /**
   * Calls `listener` now, and then once for each change.
   * @example const unsubscribe = breakpoint.subscribe((name) => console.log(name));
   */
  readonly subscribe: (listener: (name: Name) => void) => () => void;
}

/** The part of a `window` that the runtime uses, spelt out so that servers need no DOM types. */
export interface MediaWindow {
  matchMedia?(query: string): MediaList | null;
}

export interface MediaList {
  readonly matches: boolean;
  addEventListener?(type: 'change', listener: () => void): void;
  removeEventListener?(type: 'change', listener: () => void): void;
}

/** Any value. Naming arrays apart keeps them mutable where `const` keeps `'row'` from widening to `string`. */
type Anything = unknown[] | NonNullable<unknown> | null | undefined;

export type ValueBasedOnSize<Name extends string> = <
  const Values extends { readonly [Key in Name | '']?: Anything },
>(
  values: [keyof Values] extends [never]
    ? { 'at least one breakpoint': unknown }
    : keyof Values extends Name | ''
      ? Values
      : { readonly [Key in Name | '']?: unknown },
  at?: Name | '' | number | null,
) => Exclude<Values[keyof Values], undefined>;

type Split<
  Text extends string,
  Space extends string,
  Found = never,
> = Text extends `${infer Word}${Space}${infer Rest}` ? Split<Rest, Space, Found | Word> : Found | Text;

type Words<Text extends string> = Exclude<Split<Split<Split<Text, '\n'>, '\t'>, ' '>, ''>;

type Checked<Text extends string, Unknown> = [Unknown] extends [never]
  ? Text
  : `Unknown grid class: ${Unknown & string}`;

/** Text that is not known until run time is checked then. */
export type Classes<Known extends string> = <Text extends string>(
  text: string extends Text ? Text : Checked<Text, Exclude<Words<Text>, Known>>,
) => string;
