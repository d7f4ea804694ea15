import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { type Edit, editOf } from '../../templates/check/edits.js';
import { type Page, rangeIn } from '../page.js';
import { findReports, type Report } from './diagnostics.js';

/** For those who want this server's fixes on saving, and not those of every other. */
const ownFixAll = `${CodeActionKind.SourceFixAll}.gridwright`;

/** A fix for each suggestion in a range, and one that does to the page what `check --fix` would. */
export function quickFixes(page: Page, { range, context }: CodeActionParams): CodeAction[] {
  const reports = findReports(page);
  const [start, end] = [page.document.offsetAt(range.start), page.document.offsetAt(range.end)];
  const actions = reports
    .filter(({ problem: { word } }) => word.start <= end && start <= word.start + word.name.length)
    .flatMap((report) => fixOne(page, report) ?? []);

  const only = context?.only;
  const certain = reports.flatMap(({ problem }) => editOf(problem, page.text) ?? []);
  if (certain.length) {
    const kind = only?.includes(ownFixAll) ? ownFixAll : CodeActionKind.SourceFixAll;
    actions.push({ title: 'Apply all certain fixes to grid classes', kind, edit: editIn(page, certain) });
  }
  return actions.filter(({ kind }) => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true);
}

function fixOne(page: Page, { problem, diagnostic }: Report): CodeAction | undefined {
  const { word, fix, certain = false } = problem;
  // To choose a guess is to make it certain.
  const edit = editOf({ ...problem, certain: true }, page.text);
  // `class=row` and `class:row` have room for exactly one name.
  if (!edit || (word.separator === undefined && !/^\S+$/.test(edit.text))) return undefined;
  return {
    title: fix ? `Change to ${fix}` : `Remove ${word.name}`,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
    isPreferred: certain,
    edit: editIn(page, [edit]),
  };
}

/** Two removals may share a separator, but an editor refuses edits that overlap. */
function editIn(page: Page, edits: readonly Edit[]): WorkspaceEdit {
  const changes = edits.map(({ start, end, text }, index) => ({
    range: rangeIn(page, Math.max(start, edits[index - 1]?.end ?? 0), end),
    newText: text,
  }));
  return { changes: { [page.document.uri]: changes } };
}
