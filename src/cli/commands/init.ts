import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { listOf } from '../../core/text/list.js';
import { attempt, InputError, showPath } from '../../node/files/input-error.js';
import { configExtensions, listConfigs } from '../../node/project/find-config.js';
import { Sources } from '../../node/project/sources.js';
import { starterConfig } from '../../node/project/starter-config.js';
import { type ExitCode, type Invocation, UsageError } from '../command.js';
import { say } from '../report.js';

export async function run({ values }: Invocation): Promise<ExitCode> {
  const file = resolve(values.config ?? 'grid.config.ts');
  if (!configExtensions.includes(extname(file))) {
    throw new UsageError(`The name of a config must end in ${listOf(configExtensions)}.`);
  }
  // A second config beside the first would leave `build` unable to choose.
  const rivals = values.config === undefined ? listConfigs(dirname(file), new Sources()) : [];
  const existing = existsSync(file) ? file : rivals[0];
  if (existing) throw new InputError('this config already exists, so it stays as it is', { file: existing });

  attempt('written', file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, starterConfig(file, values.preset === 'bootstrap5'), { flag: 'wx' });
  });
  const flag = values.config === undefined ? '' : ` --config ${showPath(file)}`;
  say(`Wrote ${showPath(file)}. Next, run 'npx gridwright build${flag}'.`);
  return 0;
}
