import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { type CheckedFile, checkFile } from '../../node/check/check-file.js';
import { findTemplates } from '../../node/check/find-templates.js';
import { keepTextFiles } from '../../node/files/read-text-file.js';
import { removeAbandonedDrafts } from '../../node/files/replace-files.js';
import { loadProject, type Project } from '../../node/project/load-project.js';
import { createChecker } from '../../templates/check/create-checker.js';
import { type ExitCode, type Invocation, UsageError } from '../command.js';
import { annotations, asJson, summary, textLines } from '../print-findings.js';
import { withProgress } from '../progress.js';
import { complain, say, sayIfDefaults } from '../report.js';

export async function run({ values, lists, switches, paths }: Invocation): Promise<ExitCode> {
  const wanted = paths.filter((path) => !isNegated(path));
  if (!wanted.length)
    throw new UsageError('Name at least one file, folder or glob that does not start with !.');
  const ignored = [...(lists.ignore ?? []), ...paths.filter(isNegated).map((path) => path.slice(1))];
  const project = await loadProject(values.config);
  const fix = switches.has('fix');
  const found = findTemplates(wanted, ignored, project);
  const files = fix ? keepTextFiles(found) : found;

  const check = createChecker(project);
  const results: CheckedFile[] = [];
  for (const file of withProgress(files, 'Checking')) {
    const result = checkFile(file, check, { fix });
    if (result) results.push(result);
  }
  const changed = results.filter(({ fixed }) => fixed.length);
  for (const folder of new Set(changed.map(({ path }) => dirname(path)))) removeAbandonedDrafts(folder);

  report(results, values.format, project);
  return results.some(({ findings }) => findings.length) ? 1 : 0;
}

/** `'!vendor/**'`, but neither the pattern `!(a|b)` nor a file with such a name. */
function isNegated(path: string): boolean {
  return /^!(?!\()/.test(path) && !existsSync(path);
}

function report(results: readonly CheckedFile[], format: string | undefined, project: Project): void {
  for (const { refusal } of results) if (refusal) complain(refusal);
  if (format === 'json') {
    // The array is all that stdout holds.
    for (const line of textLines(results, 'fixed')) complain(line);
    say(asJson(results));
  } else if (format === 'github') {
    const lines = [...annotations(results, 'fixed'), ...annotations(results, 'findings')];
    if (lines.length) say(lines.join('\n'));
  } else {
    sayIfDefaults(project);
    say([...textLines(results, 'fixed'), ...textLines(results, 'findings'), summary(results)].join('\n'));
  }
}
