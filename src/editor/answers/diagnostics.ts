import { type Diagnostic, DiagnosticSeverity, Range } from 'vscode-languageserver';
import { hasBanner } from '../../core/text/banner.js';
import { messageOf } from '../../templates/check/diagnosis.js';
import type { Problem } from '../../templates/check/problem.js';
import type { Fault } from '../configs/live-config.js';
import { type Page, rangeIn } from '../page.js';

export interface Report {
  readonly problem: Problem;
  readonly diagnostic: Diagnostic;
}

const source = 'gridwright';

export function diagnose(page: Page): Diagnostic[] {
  if (page.refusal && isChecked(page)) {
    return [
      {
        range: Range.create(0, 0, 0, 1),
        severity: DiagnosticSeverity.Warning,
        source,
        message: page.refusal,
      },
    ];
  }
  return findReports(page).map(({ diagnostic }) => diagnostic);
}

/** What `check` finds in a page, and what is wrong with its `@grid`s, in the order of the text. */
export function findReports(page: Page): Report[] {
  if (!isChecked(page)) return [];
  const { text, fileName } = page;
  const report = (problem: Problem, breaksBuild: boolean): Report => {
    const { start, name } = problem.word;
    const range = rangeIn(page, start, start + name.length);
    const severity = breaksBuild ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    return { problem, diagnostic: { range, severity, source, message: messageOf(problem) } };
  };
  return [
    ...page.checkClasses(text, fileName).map((problem) => report(problem, false)),
    ...page
      .checkAtGrid(text, fileName)
      .map((problem) => report(problem, !page.classes.has(problem.word.name))),
  ].sort((left, right) => left.problem.word.start - right.problem.word.start);
}

export function diagnoseConfig({ reason, place: { line = 1, column = 1 } }: Fault): Diagnostic {
  const range = Range.create(line - 1, column - 1, line, 0);
  return { range, severity: DiagnosticSeverity.Error, source, message: reason };
}

function isChecked({ text, path, ignores }: Page): boolean {
  return !hasBanner(text) && !(path && ignores(path));
}
