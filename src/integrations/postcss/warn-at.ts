import type { AtRule, Result } from 'postcss';
import { showPath } from '../../node/files/input-error.js';
import { readIfOnDisk } from '../../node/project/stylesheets.js';
import { isTurbopack } from './hosts.js';

/** Warns once. The text ends in the file and the line, which Vite and others would leave out. */
export function warnAt(atRule: AtRule, reason: string, result: Result): void {
  const place = placeOf(atRule, result);
  const text = place ? `${reason} (${place})` : reason;
  if (result.warnings().some((warning) => warning.text === text)) return;
  atRule.warn(result, text);
  // Turbopack shows what a plugin prints, and drops its warnings.
  if (isTurbopack()) console.warn(`gridwright: ${text}`);
}

/** What PostCSS is given may be one block of a component, or what Sass has made, so the line is sought in the file. */
function placeOf({ name, params, source }: AtRule, { opts }: Result): string | undefined {
  const file = (source?.input.file ?? opts.from)?.replace(/\?.*/s, '');
  if (!file || !source?.start) return file && showPath(file);
  const linesIn = (text = ''): number[] =>
    text.split('\n').flatMap((line, index) => (line.includes(`@${name} ${params}`) ? index + 1 : []));
  const line = linesIn(readIfOnDisk(file))[linesIn(source.input.css).indexOf(source.start.line)];
  return `${showPath(file)}:${line ?? source.start.line}`;
}
