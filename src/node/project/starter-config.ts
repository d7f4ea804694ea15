import { extname } from 'node:path';
import { printValue } from '../../core/codegen/print-code.js';
import { defaults } from '../../core/config/defaults.js';
import { bootstrap5 } from '../../core/config/presets.js';
import { defaultOutput } from '../../core/config/read-output.js';
import type { GridConfig } from '../../core/config/types.js';

const comments = {
  columns: 'Columns in a row: one number, or by breakpoint, as in { xs: 4, md: 8, lg: 12 }.',
  gutter: "The space between columns. A number is px; '1.5rem' and values by breakpoint work too.",
  breakpoints: 'The width at which each breakpoint starts. The names become part of the classes.',
  containerMaxWidths: 'How wide a container may be, from each breakpoint upward.',
  output: "What 'gridwright build' writes. The helpers are 'ts', 'js' or 'none'.",
} satisfies { [Key in keyof GridConfig]: string };

/** A commented config, in the language that the file's extension asks for. */
export function starterConfig(file: string, isBootstrap: boolean): string {
  const settings: GridConfig = { ...(isBootstrap ? bootstrap5 : defaults), output: defaultOutput };
  const extension = extname(file);
  const isJson = extension === '.json';
  const entry = ([key, value]: [string, unknown]): string =>
    isJson ? `  "${key}": ${JSON.stringify(value)}` : `  ${key}: ${printValue(value)}`;
  const entries = Object.entries(comments).map(
    ([key, comment]) => `  // ${comment}\n${entry([key, settings[key as keyof GridConfig]])}`,
  );

  if (isJson) {
    const rest = isBootstrap ? Object.entries(bootstrap5).filter(([key]) => !(key in comments)) : [];
    return `{\n${[...entries, ...rest.map(entry)].join(',\n\n')}\n}\n`;
  }
  if (isBootstrap) {
    entries.unshift(
      "  // Every class of Bootstrap 5.3's grid. The keys below repeat its values, to edit.\n  ...bootstrap5",
    );
  }
  const names = isBootstrap ? '{ bootstrap5, defineGrid }' : '{ defineGrid }';
  const call = `defineGrid({\n${entries.join(',\n\n')},\n});\n`;
  return extension === '.cjs'
    ? `const ${names} = require('gridwright');\n\nmodule.exports = ${call}`
    : `import ${names} from 'gridwright';\n\nexport default ${call}`;
}
