import type { Field } from './field.js';

export interface OutputConfig {
  /**
   * The folder to write to, relative to the config file.
   * @default 'generated'
   */
  readonly dir?: string | undefined;
  /**
   * `'ts'` writes `grid.ts`; `'js'` writes `grid.js` and `grid.d.ts`.
   * @default 'ts'
   */
  readonly helpers?: 'ts' | 'js' | 'none' | undefined;
  /** @default false */
  readonly minify?: boolean | undefined;
}

export interface Output {
  readonly dir: string;
  readonly helpers: 'ts' | 'js' | 'none';
  readonly minify: boolean;
}

export const defaultOutput = { dir: 'generated', helpers: 'ts', minify: false } as const satisfies Output;

/** What `--helpers` and `output.helpers` take. */
export const helperKinds = ['ts', 'js', 'none'] as const;

export function readOutput(field: Field): Output {
  field.allowKeys(Object.keys(defaultOutput));
  return {
    dir:
      field.get('dir').text(/^\P{Cc}+$/u, "the path of a folder, such as 'src/generated'") ??
      defaultOutput.dir,
    helpers: field.get('helpers').oneOf(helperKinds) ?? defaultOutput.helpers,
    minify: field.get('minify').boolean() ?? defaultOutput.minify,
  };
}
