import { readFileSync } from 'node:fs';
import { hasBanner } from '../../core/text/banner.js';
import { countOf } from '../../core/text/list.js';
import { toText } from '../../node/files/encoding.js';
import { findTextFiles } from '../../node/files/find-files.js';
import { attempt, showPath } from '../../node/files/input-error.js';
import { loadProject } from '../../node/project/load-project.js';
import { createChecker } from '../../templates/check/create-checker.js';
import type { ExitCode, Invocation } from '../command.js';
import { say, sayIfDefaults } from '../report.js';

export async function run({ values, paths }: Invocation): Promise<ExitCode> {
  const files = findTextFiles(paths, '**/*');
  const project = await loadProject(values.config);
  const check = createChecker(project);

  let checked = 0;
  const findings = files.flatMap((path) => {
    const text = toText(attempt('read', path, () => readFileSync(path)));
    if (hasBanner(text)) return [];
    checked++;
    const file = showPath(path);
    return check(text, path).map(({ line, column, className, message, fix = null }) => ({
      file,
      line,
      column,
      class: className,
      message,
      fix,
    }));
  });

  if (values.format === 'json') {
    say(JSON.stringify(findings, null, 2));
  } else {
    sayIfDefaults(project);
    const lines = findings.map(
      (found) => `${found.file}:${found.line}:${found.column}  ${found.class}  ${found.message}`,
    );
    say(
      [
        ...lines,
        `Checked ${countOf(checked, 'file')} and found ${countOf(findings.length, 'problem')}.`,
      ].join('\n'),
    );
  }
  return findings.length ? 1 : 0;
}
