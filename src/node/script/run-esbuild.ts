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
      // Node's own conditions only, without the `module` that bundlers add.
      conditions: [],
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
