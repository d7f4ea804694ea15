import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Output } from '../../core/config/read-output.js';
import { findStale, type GeneratedFile, writeGenerated } from '../../node/files/generated-files.js';
import { showPath } from '../../node/files/input-error.js';
import { loadProject, type Project } from '../../node/project/load-project.js';
import { helperFiles, sheetFile } from '../../node/project/outputs.js';
import { watchProject } from '../../node/project/watch-project.js';
import { type ExitCode, type Invocation, UsageError } from '../command.js';
import { complain, say, sayIfDefaults, sayWritten } from '../report.js';

export async function run(invocation: Invocation): Promise<ExitCode> {
  const { values, switches } = invocation;
  if (switches.has('watch') && switches.has('check')) {
    throw new UsageError('Use --watch or --check, not both.');
  }
  if (switches.has('watch')) return watch(invocation);

  const project = await loadProject(values.config);
  return switches.has('check') ? check(project, invocation) : build(project, invocation);
}

function filesOf(project: Project, { values, switches }: Invocation): GeneratedFile[] {
  const { helpers, minify } = project.grid.output;
  const folder = values.out === undefined ? project.outputDir : resolve(values.out);
  return [
    sheetFile(project, folder, switches.has('minify') || minify),
    ...helperFiles(project, folder, (values.helpers as Output['helpers'] | undefined) ?? helpers),
  ];
}

function build(project: Project, invocation: Invocation): ExitCode {
  sayIfDefaults(project);
  const files = filesOf(project, invocation);
  sayWritten(files, writeGenerated(files));
  return 0;
}

function check(project: Project, invocation: Invocation): ExitCode {
  sayIfDefaults(project);
  const stale = findStale(filesOf(project, invocation));
  for (const { path } of stale) complain(`${showPath(path)} is ${existsSync(path) ? 'stale' : 'missing'}.`);
  if (stale.length) complain('Run the build without --check to bring the files up to date.');
  else say('The generated files are up to date.');
  return stale.length ? 1 : 0;
}

async function watch(invocation: Invocation): Promise<ExitCode> {
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  say('Watching the config and what it imports. Press Ctrl-C to stop.');
  await watchProject(invocation.values.config, {
    signal: stop.signal,
    onLoad: (project) => build(project, invocation),
    onError: (error) => {
      complain(error);
      complain('The last good files stay until this is mended.');
    },
  });
  return 0;
}
