import type { Root, Stringifier } from 'postcss';

/**
 * Prints an expanded stylesheet so that each node starts on the line on which it was written, and what was added
 * on the line that asked for it. So a compiler's messages and source maps need no map of ours.
 */
export function printOnSameLines(root: Root, stringify: Stringifier, lineCount: number): string {
  let css = '';
  let line = 1;
  const goTo = (target: number, column = 1): void => {
    if (target <= line) return;
    css = css.trimEnd() + '\n'.repeat(target - line) + ' '.repeat(column - 1);
    line = target;
  };
  stringify(root, (text, node, part) => {
    const { input, start } = node?.source ?? {};
    if (input === root.source?.input && start && part !== 'end') goTo(start.line, start.column);
    // A backslash before a line break goes on with a string.
    css += text.replace(/\\\r?\n/g, '').replace(/\s*\n\s*/g, ' ');
  });
  goTo(lineCount);
  return css;
}
