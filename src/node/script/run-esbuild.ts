import { parseArgs } from 'node:util';
import { type BuildFailure, type BuildOptions, type BuildResult, build } from 'esbuild';
import { InputError } from '../files/input-error.js';

/** Runs esbuild in memory, and has it resolve imports as Node does. */
export async function runEsbuild(options: BuildOptions): Promise<BuildResult> {
  try {
    return await build({
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      conditions: nodeConditions(),
      mainFields: ['main'],
      // Without `.css`, which would come before `.json`.
      resolveExtensions: ['.tsx', '.ts', '.jsx', '.js', '.json'],
      logLevel: 'silent',
      ...options,
    });
  } catch (error) {
    if ((error as Partial<BuildFailure>).errors) throw error;
    const cause =
      'Deno' in globalThis
        ? 'Deno needs --allow-run to start it.'
        : `It failed with "${(error as Error).message}".`;
    throw new InputError(
      `This config has to be compiled, and the compiler (esbuild) did not start. ${cause} A grid.config.json needs no compiler.`,
    );
  }
}

/** The conditions of `exports` that this process matches, besides `node`, `import` and `require`. */
function nodeConditions(): string[] {
  const fromEnvironment = process.env.NODE_OPTIONS?.replaceAll('"', '').split(/\s+/) ?? [];
  const { values } = parseArgs({
    args: [...fromEnvironment, ...process.execArgv],
    options: { conditions: { type: 'string', short: 'C', multiple: true } },
    strict: false,
  });
  return [
    ...(process.features.require_module ? ['module-sync'] : []),
    ...(values['no-addons'] ? [] : ['node-addons']),
    ...(values.conditions ?? []).map(String),
  ];
}
