import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { HelperFormat } from '../../core/codegen/print-helpers.js';

/** What the build script keeps of `gridwright/runtime` for this purpose. */
export interface EmbeddedRuntime {
  /** Minified statements. */
  readonly code: string;
  /** The name that each export has in them: `{ createCol: 'ne' }` */
  readonly names: Readonly<Record<string, string>>;
  readonly types: string;
}

const runtimeImport = /^import (?:type )?\{([^}]*)\} from 'gridwright\/runtime';/m;

/** Puts the runtime in the place of its import, in the helpers or in their declarations. */
export function embedRuntime(source: string, format: HelperFormat): string {
  const require = createRequire(import.meta.url);
  const { code, names, types }: EmbeddedRuntime = require(
    join(require.resolve('gridwright/package.json'), '../dist/runtime/embedded.json'),
  );
  return source.replace(runtimeImport, (_, list: string) => {
    if (format === 'd.ts') return types;
    const aliases = (list.match(/\w+/g) ?? []).map((name) => `const ${name} = ${names[name]};`);
    return [code, ...aliases].join('\n');
  });
}
