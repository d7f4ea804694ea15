import { dirname, extname, resolve } from 'node:path';
import { GridConfigError } from '../../core/config/error.js';
import { type ResolvedGrid, resolveGrid } from '../../core/config/resolve-grid.js';
import { listOf } from '../../core/text/list.js';
import { InputError } from '../files/input-error.js';
import { configExtensions, findConfig } from './find-config.js';
import { Sources } from './sources.js';

/** A grid, and where its files go. */
export interface Project extends ResolvedGrid {
  /** `undefined` if the grid is the default one. */
  readonly configFile: string | undefined;
  readonly outputDir: string;
}

/**
 * Loads the config at `path`, else the one in the working folder, else the defaults.
 * `sources` learns of each file that this depends on, even if loading fails.
 */
export async function loadProject(path: string | undefined, sources = new Sources()): Promise<Project> {
  const configFile = path === undefined ? findConfig(process.cwd(), sources) : resolve(path);
  const resolved = configFile === undefined ? resolveGrid() : await loadConfig(configFile, sources);
  const root = configFile === undefined ? process.cwd() : dirname(configFile);
  // A backslash is a separator on every system, so that a config written on Windows works elsewhere.
  return {
    ...resolved,
    configFile,
    outputDir: resolve(root, resolved.grid.output.dir.replaceAll('\\', '/')),
  };
}

async function loadConfig(file: string, sources: Sources): Promise<ResolvedGrid> {
  const text = sources.read(file);
  const extension = extname(file).toLowerCase();
  if (!configExtensions.includes(extension)) {
    throw new InputError(`the name of a config must end in ${listOf(configExtensions)}`, { file });
  }
  // Each reader is loaded only for its kind of file: esbuild alone takes longer than a whole build.
  const config =
    extension === '.json'
      ? (await import('./parse-json.js')).parseJson(text, file)
      : await (await import('./run-config.js')).runConfig(file, text, sources);
  try {
    return resolveGrid(config);
  } catch (error) {
    throw error instanceof GridConfigError ? new InputError(error.message, { file }) : error;
  }
}
