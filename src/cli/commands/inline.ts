import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { compileResolved } from '../../core/compile-grid.js';
import { findTextFiles } from '../../node/files/find-files.js';
import { attempt, InputError, showPath } from '../../node/files/input-error.js';
import { removeAbandonedDrafts, replaceFiles } from '../../node/files/replace-files.js';
import { fillPage } from '../../node/inline/fill-page.js';
import { loadProject } from '../../node/project/load-project.js';
import type { ExitCode, Invocation } from '../command.js';
import { complain, say, sayIfDefaults, showSize } from '../report.js';

export async function run({ values, paths }: Invocation): Promise<ExitCode> {
  const files = findTextFiles(paths, '**/*.[hH][tT][mM]{,l,L}');
  const project = await loadProject(values.config);
  const { cssFor } = compileResolved(project);
  sayIfDefaults(project);
  for (const folder of new Set(files.map((file) => dirname(file)))) removeAbandonedDrafts(folder);

  let exitCode: ExitCode = 0;
  for (const file of files) {
    try {
      say(`${showPath(file)}: ${fill(file, cssFor)}`);
    } catch (error) {
      // One bad page is no reason to leave the others without their grid.
      if (!(error instanceof InputError)) throw error;
      complain(error);
      exitCode = 1;
    }
  }
  return exitCode;
}

function fill(path: string, cssFor: (html: string) => string): string {
  const page = attempt('read', path, () => readFileSync(path));
  const filled = fillPage(page, path, cssFor);
  if (!filled) return 'no <style data-grid> element, so it stays as it is';
  const isChanged = !filled.bytes.equals(page);
  if (isChanged) replaceFiles([{ path, content: filled.bytes }]);
  return `${showSize(filled.css.length)} of CSS, ${isChanged ? 'written' : 'unchanged'}`;
}
