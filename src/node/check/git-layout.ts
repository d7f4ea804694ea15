// Where git keeps things. In a submodule or a linked worktree, `.git` is a file that points to the real folder.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { foldersUpFrom } from '../files/folders.js';
import { readIfFile } from '../files/read-if-file.js';

/** Whether a folder is the top of a clone, a worktree or a submodule. */
export function isCheckout(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

export function isSubmodule(folder: string): boolean {
  return /\.git[\\/].*\bmodules[\\/]/.test(readIfFile(join(folder, '.git')) ?? '');
}

/** The top of the nearest checkout that holds a folder. */
export function checkoutOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find(isCheckout);
}

/** The same, where a submodule counts as part of the project that has it. */
export function projectCheckoutOf(folder: string): string | undefined {
  const checkout = checkoutOf(folder);
  return (checkout && isSubmodule(checkout) && projectCheckoutOf(dirname(checkout))) || checkout;
}

/** The `info/exclude` file of a checkout, which all the worktrees of a repository share. */
export function excludeFileOf(checkout: string): string {
  const pointer = /^gitdir: (.*)/.exec(readIfFile(join(checkout, '.git')) ?? '')?.[1];
  const own = resolve(checkout, pointer?.trim() ?? '.git');
  return resolve(own, readIfFile(join(own, 'commondir'))?.trim() ?? '', 'info/exclude');
}
