// How commands speak: results go to stdout, faults to stderr.
import type { GeneratedFile, Outcome } from '../node/files/generated-files.js';
import { showPath } from '../node/files/input-error.js';
import type { Project } from '../node/project/load-project.js';

export function say(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function complain(fault: unknown): void {
  process.stderr.write(`${fault instanceof Error ? fault.message : fault}\n`);
}

export function sayIfDefaults({ configFile }: Project): void {
  if (!configFile) {
    say("No grid.config.* in this folder, so using the defaults. 'gridwright init' writes one.");
  }
}

/** Lists each file with its size, and what became of it. */
export function sayWritten(files: readonly GeneratedFile[], { changed, abandoned }: Outcome): void {
  const rows = files.flatMap((file) => {
    const path = showPath(file.path);
    if (file.content === undefined) return changed.includes(file) ? [[path, '', 'removed']] : [];
    return [
      [path, showSize(Buffer.byteLength(file.content)), changed.includes(file) ? 'written' : 'unchanged'],
    ];
  });
  for (const path of abandoned) say(`Removed ${showPath(path)}, left by an interrupted build.`);
  say(table(rows));
}

export function showSize(bytes: number): string {
  return bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`;
}

export function table(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, cell.length);
  }
  return rows
    .map((row) =>
      row
        .map((cell, index) => cell.padEnd(widths[index] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
