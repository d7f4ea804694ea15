import { pathToFileURL } from 'node:url';
import { show } from '../../core/config/error.js';
import { InputError } from '../files/input-error.js';
import { bundleConfig } from './bundle-config.js';
import type { Sources } from './sources.js';
import { thrownPlace } from './thrown-place.js';

type Exports = { default?: unknown; __esModule?: boolean };

let runs = 0;

/** Runs a TypeScript or JavaScript config, and returns its default export. Nothing is written to disk. */
export async function runConfig(file: string, text: string, sources: Sources): Promise<unknown> {
  const { code, sourceMap } = await bundleConfig(file, sources);
  // Node runs a URL only once, so each run gets its own.
  const source = `${code}\n// ${runs++}\n//# sourceURL=${pathToFileURL(file)}`;
  const url = `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`;

  let config: unknown;
  try {
    const { default: exported }: Exports = await import(url);
    config = (exported as Exports | undefined)?.__esModule ? (exported as Exports).default : await exported;
  } catch (error) {
    const reason = error instanceof Error ? error.message.replaceAll(url, file) : show(error);
    throw new InputError(`the config threw an error: ${reason}`, thrownPlace(error, file, sourceMap));
  }

  // CommonJS that exports nothing still has `{}` as its exports, which would pass for the defaults.
  if (config === undefined || !/\bexports?\b/.test(text)) {
    throw new InputError('the config has no default export. Write `export default defineGrid({ … })`.', {
      file,
    });
  }
  return config;
}
