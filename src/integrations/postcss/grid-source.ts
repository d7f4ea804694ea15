import type { Result } from 'postcss';
import { type ResolvedGrid, resolveGrid } from '../../core/config/resolve-grid.js';
import { buildRules, type Rule } from '../../core/sheet/build-rules.js';
import { didYouMean, suggest } from '../../core/text/suggest.js';
import { type GeneratedFile, writeGenerated } from '../../node/files/generated-files.js';
import { loadProject } from '../../node/project/load-project.js';
import { helperFiles, helperKindInUse } from '../../node/project/outputs.js';
import { Sources } from '../../node/project/sources.js';

export interface GridWithRules extends ResolvedGrid {
  readonly rules: readonly Rule[];
  readonly classNames: ReadonlySet<string>;
}

interface Loaded {
  readonly grid: GridWithRules;
  readonly files: readonly GeneratedFile[];
}

type GridSource = (result: Result) => Promise<GridWithRules>;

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
  return async ({ messages, opts }) => {
    if (!latest || latest.sources.haveChanged()) {
      const sources = new Sources();
      latest = { sources, loading: load(path, sources) };
    }
    const { sources, loading } = latest;
    try {
      const { grid, files } = await loading;
      writeGenerated(files);
      return grid;
    } catch (error) {
      latest = undefined;
      throw error;
    } finally {
      for (const file of sources.files) {
        messages.push({ type: 'dependency', plugin: 'gridwright', file, parent: opts.from });
      }
    }
  };
}

async function load(path: string | undefined, sources: Sources): Promise<Loaded> {
  const project = await loadProject(path, sources);
  const kind = project.configFile ? helperKindInUse(project) : 'none';
  return { grid: withRules(project), files: helperFiles(project, project.outputDir, kind) };
}

function withRules({ grid, classes }: ResolvedGrid): GridWithRules {
  return {
    grid,
    classes,
    rules: buildRules(grid, classes),
    classNames: new Set(classes.map(({ name }) => name)),
  };
}
