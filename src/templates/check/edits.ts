import type { Problem } from './problem.js';

/** A stretch of a template, and what takes its place. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The edit that makes a fix, if the fix is certain. */
export function editOf({ word, fix, certain }: Problem, template: string): Edit | undefined {
  if (!certain || fix === undefined) return undefined;
  const { start, name, separator = ' ' } = word;
  const end = start + name.length;
  if (fix) return { start, end, text: fix.replaceAll(' ', separator) };

  // A class that goes takes the separator before it along, unless that is all that parts it from template syntax.
  const isLastOrSpaced = separator === '.' || /[\s"'`]/.test(template.charAt(end));
  if (template[start - 1] === separator && isLastOrSpaced) return { start: start - 1, end, text: '' };
  return { start, end: word.isFirst && template[end] === separator ? end + 1 : end, text: '' };
}

/** The template with edits that come in its order. Two removals may share a separator. */
export function applyEdits(template: string, edits: readonly Edit[]): string {
  const pieces = edits.map(
    ({ start, text }, index) => template.slice(edits[index - 1]?.end ?? 0, start) + text,
  );
  return pieces.join('') + template.slice(edits.at(-1)?.end ?? 0);
}
