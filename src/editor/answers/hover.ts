import { type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import { explain } from '../describe/explain.js';
import { type Page, rangeIn } from '../page.js';
import { writtenAt } from '../reading/name-at.js';

export function hover(page: Page, position: Position): Hover | null {
  const name = writtenAt(page, page.document.offsetAt(position));
  const value = name && explain(name.text, page);
  return value
    ? { contents: { kind: MarkupKind.Markdown, value }, range: rangeIn(page, name.start, name.end) }
    : null;
}
