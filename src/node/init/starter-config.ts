import { extname } from 'node:path';
import { printValue } from '../../core/codegen/print-code.js';
import { defaults } from '../../core/config/defaults.js';
import { presets } from '../../core/config/presets.js';
import { defaultOutput } from '../../core/config/read-output.js';
import type { GridConfig } from '../../core/config/types.js';

export type Preset = keyof typeof presets;

const comments = {
  columns: 'Columns in a row: one number, or by breakpoint, as in { xs: 4, md: 8, lg: 12 }.',
  gutter: "The space between columns. A number is px; '1.5rem' and values by breakpoint work too.",
  breakpoints: 'The width at which each breakpoint starts. The names become part of the classes.',
  containerMaxWidths: 'How wide a container may be, from each breakpoint upward.',
  features:
    'Bootstrap 5 has no hidden-* classes. Turn visibility on once grid.css takes the place of its grid.',
  wrappers: 'The elements that your framework puts around components. Rows find their columns inside them.',
  output: "The helpers are 'ts', 'js', 'esm', 'cjs', 'standalone' or 'none'. Also: sass, inspector, minify.",
} satisfies { [Key in keyof GridConfig]: string };

/** A commented config, in the language that the file's extension asks for. */
export function starterConfig(file: string, preset: Preset | undefined, wrappers: readonly string[]): string {
  const base = preset ? presets[preset] : defaults;
  const settings: GridConfig = {
    ...base,
    features: preset === 'bootstrap5' ? { ...presets[preset].features, visibility: false } : undefined,
    wrappers: wrappers.length ? wrappers : undefined,
    // With `sass: false` or `inspector: false` stated, a plugin would delete what a flag of `build` wrote.
    output: { dir: defaultOutput.dir, helpers: defaultOutput.helpers },
  };
  const extension = extname(file);
  const isJson = extension === '.json';
  const entry = ([key, value]: [string, unknown]): string =>
    isJson
      ? `  "${key}": ${JSON.stringify(value)}`
      : `  ${key}: ${printValue(value).replaceAll('\n', '\n  ')}`;
  const explained = new Map(
    Object.entries(comments).filter(([key]) => settings[key as keyof GridConfig] !== undefined),
  );
  const entries = [...explained].map(
    ([key, comment]) => `  // ${comment}\n${entry([key, settings[key as keyof GridConfig]])}`,
  );

  if (isJson) {
    const rest = preset ? Object.entries(base).filter(([key]) => !explained.has(key)) : [];
    return `{\n${[...entries, ...rest.map(entry)].join(',\n\n')}\n}\n`;
  }
  if (preset) {
    entries.unshift(
      `  // The grid of Bootstrap ${preset.at(-1)}. The keys below repeat its values, to edit.\n  ...${preset}`,
    );
  }
  const names = `{ ${preset ? `${preset}, ` : ''}defineGrid }`;
  const call = `defineGrid({\n${entries.join(',\n\n')},\n});\n`;
  return extension === '.cjs'
    ? `const ${names} = require('gridwright');\n\nmodule.exports = ${call}`
    : `import ${names} from 'gridwright';\n\nexport default ${call}`;
}
