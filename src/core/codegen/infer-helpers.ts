// What `planHelpers` and `printTypes` make of the helpers' descriptions, said again for the compiler.
import type { HasStem, InputOf, Maybe } from '../families/infer-classes.js';
import type { DescribedHelpers, Signatures } from './helpers/index.js';

type OptionOf<Config, Key, Option> = Option extends { stem: infer Stem }
  ? InputOf<Config, Stem>
  : Signatures<Config>[`option ${Key & string}` & keyof Signatures<unknown>];

type HasOption<Config, Key, Option> = Option extends { stem: infer Stem }
  ? HasStem<Config, Stem>
  : [OptionOf<Config, Key, Option>] extends [never]
    ? false
    : true;

type Options<Config, Keys> = {
  readonly [Key in keyof Keys as HasOption<Config, Key, Keys[Key]> extends true ? Key : never]?: Maybe<
    OptionOf<Config, Key, Keys[Key]>
  >;
};

/** An object type with no members would take anything. */
type Closed<Members> = [keyof Members] extends [never] ? Record<string, never> : Members;

type SignatureOf<Config, Name, Helper> = Helper extends { options: { keys: infer Keys } }
  ? Helper extends { takes: { stem: infer Stem } }
    ? (span?: Maybe<InputOf<Config, Stem>>, options?: Closed<Options<Config, Keys>> | null) => string
    : (options?: Closed<Options<Config, Keys>> | null) => string
  : Helper extends { takes: { stem: infer Stem } }
    ? (value: Maybe<InputOf<Config, Stem>>) => string
    : Signatures<Config>[Name & keyof Signatures<unknown>];

type IfPresent<Config, Name, Helper> = Helper extends { stem: infer Stem }
  ? HasStem<Config, Stem> extends true
    ? Name
    : never
  : Name;

/** The helpers of a config. A family that is switched off has none. */
export type HelpersOf<Config> = {
  readonly [Name in keyof DescribedHelpers as IfPresent<Config, Name, DescribedHelpers[Name]>]: SignatureOf<
    Config,
    Name,
    DescribedHelpers[Name]
  >;
};
