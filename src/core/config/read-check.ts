import type { Field } from './field.js';

export interface CheckConfig {
  /**
   * Globs of files to leave out, relative to the config file.
   * @example ['vendor/**']
   */
  readonly ignore?: readonly string[] | undefined;
  /**
   * Names that are the project's own. `*` stands for any text.
   * @example ['col-xxxl-*', 'mt-6']
   */
  readonly allow?: readonly string[] | undefined;
}

export interface CheckSettings {
  readonly ignore: readonly string[];
  readonly allow: readonly string[];
}

export function readCheck(field: Field): CheckSettings {
  field.allowKeys(['ignore', 'allow']);
  return {
    ignore: field.get('ignore').texts(/^\P{Cc}+$/u, "a glob, such as 'vendor/**'") ?? [],
    allow: field.get('allow').texts(/^\S+$/, "one class name, such as 'mt-6' or 'col-xxxl-*'") ?? [],
  };
}
