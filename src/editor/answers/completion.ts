import {
  type ClientCapabilities,
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  MarkupKind,
  type Position,
} from 'vscode-languageserver';
import { customMediaRanges } from '../../core/custom-media/ranges.js';
import type { GridClass } from '../../core/families/list-classes.js';
import { viewportOf } from '../../core/grid/grid.js';
import { explain } from '../describe/explain.js';
import { meaningOf } from '../describe/meanings.js';
import { type Page, rangeIn } from '../page.js';
import { typedAt } from '../reading/name-at.js';

/** What a name may follow. Editors ask for nothing inside a string unless told to, and take `-` for a word's end. */
export const triggerCharacters = ['"', "'", '`', ' ', '-'];

/** Every name that can stand at a position. The editor narrows them down as one types on. */
export function complete(page: Page, position: Position, client: ClientCapabilities): CompletionList | null {
  const offset = page.document.offsetAt(position);
  const typed = typedAt(page, offset);
  if (!typed) return null;

  const can = client.textDocument?.completion?.completionItem;
  const insert = rangeIn(page, typed.start, offset);
  const replace = rangeIn(page, typed.start, typed.end);
  // An editor that cannot leave the choice to its user replaces a name that the cursor is in, and not one that it is before.
  const place = can?.insertReplaceSupport
    ? { insert, replace }
    : { range: offset > typed.start ? replace : insert };
  const choices = typed.kind === 'class' ? listClasses(page) : listMedia(page);
  const items = choices.map(
    ({ label, detail }, index): CompletionItem => ({
      label,
      ...(detail && (can?.labelDetailsSupport ? { labelDetails: { description: detail } } : { detail })),
      kind: CompletionItemKind.Constant,
      sortText: `${index}`.padStart(6, '0'),
      textEdit: { ...place, newText: label },
      data: page.document.uri,
    }),
  );
  return { isIncomplete: false, items };
}

/** Adds the hover's text to the item that the user has come to. */
export function explainItem(page: Page, item: CompletionItem): CompletionItem {
  const value = explain(item.label, page);
  return value ? { ...item, documentation: { kind: MarkupKind.Markdown, value } } : item;
}

/** By stem and then by breakpoint, each in the sheet's order; then `col`, `col-2`, `col-10`, `col-auto`. */
function listClasses(page: Page): CompletionItem[] {
  const classes = [...page.classes.values()];
  const stems = [...new Set(classes.map(({ set }) => set.stem))];
  const steps = [...new Set(classes.map(({ step }) => step.name))];
  const rankOf = ({ value }: GridClass): number =>
    value === '' ? -1 : typeof value === 'number' ? value : Number.MAX_SAFE_INTEGER;
  return classes
    .sort(
      (left, right) =>
        stems.indexOf(left.set.stem) - stems.indexOf(right.set.stem) ||
        steps.indexOf(left.step.name) - steps.indexOf(right.step.name) ||
        rankOf(left) - rankOf(right),
    )
    .map((known) => ({ label: known.name, detail: meaningOf(known, page.grid) }));
}

/** The short ones first: `--md`, then `--below-md` and `--only-md`. Nothing is below the base. */
function listMedia({ grid }: Page): CompletionItem[] {
  const viewport = viewportOf(grid);
  const matching = [...customMediaRanges(viewport)].flatMap(([name, [start, end]]) =>
    start < end ? name : [],
  );
  return [...new Set([...viewport.names.map((name) => `--${name}`), ...matching])].map((label) => ({
    label,
  }));
}
