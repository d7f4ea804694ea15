import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { defaultOutput } from '../../core/config/read-output.js';
import { listOf } from '../../core/text/list.js';
import { attempt, InputError, showPath } from '../../node/files/input-error.js';
import { Sources } from '../../node/files/sources.js';
import { adviceForLinters } from '../../node/init/linters.js';
import { nextStep, wrappersFor } from '../../node/init/stacks.js';
import { type Preset, starterConfig } from '../../node/init/starter-config.js';
import { listedPackages, namesAround } from '../../node/init/survey.js';
import { configExtensions, listConfigs } from '../../node/project/find-config.js';
import { type ExitCode, type Invocation, UsageError } from '../command.js';
import { say } from '../report.js';

const besideBootstrap =
  "Bootstrap's own CSS has these classes. For as long as you keep its grid, leave out grid.css and @gridwright;";

export async function run({ values }: Invocation): Promise<ExitCode> {
  const file = resolve(values.config ?? 'grid.config.ts');
  if (!configExtensions.includes(extname(file))) {
    throw new UsageError(`The name of a config must end in ${listOf(configExtensions)}.`);
  }
  // A second config beside the first would leave `build` unable to choose.
  const rivals = values.config === undefined ? listConfigs(dirname(file), new Sources()) : [];
  const existing = existsSync(file) ? file : rivals[0];
  if (existing)
    throw new InputError('this config already exists, and was not overwritten', { file: existing });

  const packages = await listedPackages(dirname(file));
  const text = starterConfig(file, values.preset as Preset | undefined, wrappersFor(packages));
  attempt('written', file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  });
  say(`Wrote ${showPath(file)}. Next, ${nextStep(packages, values.config && showPath(file))}.`);
  if (values.preset === 'bootstrap5') say(besideBootstrap);
  const outputDir = showPath(join(dirname(file), defaultOutput.dir));
  for (const advice of adviceForLinters(await namesAround(dirname(file)), outputDir)) say(`\n${advice}`);
  return 0;
}
