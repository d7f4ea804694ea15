import type { Helpers, Root } from 'postcss';
import type { InputError } from '../../node/files/input-error.js';
import type { Uses } from './find-uses.js';
import { isCssModule, isNext } from './hosts.js';

/**
 * Reports a broken config in a way that lets a watcher go on. A thrown error carries no dependencies:
 * Vite remembers the earlier ones and webpack watches the file that the error names, but Next's dev server
 * would never look at the config again. So there the fault is a warning, and is shown on the page.
 */
export function reportFault(fault: InputError, root: Root, uses: Uses, { result, postcss }: Helpers): void {
  const isNextDev = isNext() && process.env.NODE_ENV === 'development';
  if (!isNextDev) {
    const { file, line, column } = fault.place ?? {};
    throw new postcss.CssSyntaxError(fault.reason, line, column, undefined, file, 'gridwright');
  }

  result.warn(fault.message);
  for (const atRule of [...uses.sheets, ...uses.grids.flat(), ...uses.queries]) atRule.remove();
  const text = fault.message.replace(
    /[^\w .,:]/gu,
    (character) => `\\${character.codePointAt(0)?.toString(16)} `,
  );
  const look =
    'display: block; padding: 1rem; background: #fee; color: #900; font: 14px monospace; white-space: pre-wrap';
  // A CSS module may have no selector without a class.
  if (!isCssModule(result)) {
    root.append(`body::before { content: "${text}"; ${look} }`);
  }
}
