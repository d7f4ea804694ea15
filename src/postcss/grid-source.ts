import type { Helpers } from 'postcss';
import { type ResolvedGrid, resolveGrid } from '../config/resolve-grid.js';
import { type GeneratedFile, writeGenerated } from '../files/generated-files.js';
import { InputError } from '../files/input-error.js';
import { loadProject } from '../project/load-project.js';
import { helperFiles } from '../project/outputs.js';
import { Sources } from '../project/sources.js';
import { buildRules, type Rule } from '../sheet/build-rules.js';
import { didYouMean, suggest } from '../text/suggest.js';

export interface GridWithRules extends ResolvedGrid {
  readonly rules: readonly Rule[];
}

interface Loaded {
  readonly grid: GridWithRules;
  readonly files: readonly GeneratedFile[];
}

type GridSource = (helpers: Helpers) => Promise<GridWithRules>;

/** Makes the function through which each stylesheet gets the grid as it is now. */
export function createGridSource(options: { readonly config?: unknown }): GridSource {
  const stray = Object.keys(options).find((key) => key !== 'config');
  if (stray !== undefined) {
    const hint = didYouMean(suggest(stray, ['config'])) || ` A grid's own keys go inside it.`;
    throw new TypeError(`gridwright/postcss has no option '${stray}', only 'config'.${hint}`);
  }
  const { config } = options;
  if (config === undefined || typeof config === 'string') return fromFile(config);
  const grid = withRules(resolveGrid(config));
  return async () => grid;
}

function fromFile(path: string | undefined): GridSource {
  let latest: { sources: Sources; loading: Promise<Loaded> } | undefined;
  return async ({ result, postcss }) => {
    if (!latest || latest.sources.haveChanged()) {
      const sources = new Sources();
      latest = { sources, loading: load(path, sources) };
    }
    const { sources, loading } = latest;
    try {
      const { grid, files } = await loading;
      writeGenerated(files);
      for (const file of sources.files) {
        result.messages.push({ type: 'dependency', plugin: 'gridwright', file, parent: result.opts.from });
      }
      return grid;
    } catch (error) {
      latest = undefined;
      if (!(error instanceof InputError)) throw error;
      // A thrown error carries no messages, but bundlers watch the file that it names.
      const { file, line, column } = error.place ?? {};
      throw new postcss.CssSyntaxError(error.reason, line, column, undefined, file, 'gridwright');
    }
  };
}

async function load(path: string | undefined, sources: Sources): Promise<Loaded> {
  const project = await loadProject(path, sources);
  const kind = project.configFile ? project.grid.output.helpers : 'none';
  return { grid: withRules(project), files: helperFiles(project, project.outputDir, kind) };
}

function withRules({ grid, classes }: ResolvedGrid): GridWithRules {
  return { grid, classes, rules: buildRules(grid, classes) };
}
