import * as gridwright from '../../index.js';

/** `import { bootstrap5, defineGrid } from 'gridwright';`, after nothing but comments. */
const ownImport =
  /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*import\s*\{([\w\s,]*)\}\s*from\s*(['"])gridwright\2/;

/** What needs a module around it. And `<`, since TypeScript's `f<T>(a)` is two comparisons to JavaScript. */
const needsCompiler = /\b(?:import|exports?|require|module|await|__dirname|__filename)\b|</;

/**
 * Most configs are plain JavaScript that imports nothing but gridwright, whatever their extension. Those run
 * here, with no compiler to start. For any other, and for one that fails, the result is `undefined`.
 */
export async function runPlainConfig(text: string): Promise<unknown> {
  const [head = '', list = ''] = ownImport.exec(text.replaceAll('\r', ' ')) ?? [];
  const imports = list.split(',').flatMap((name) => name.trim() || []);
  const parts = text.slice(head.length).split(/^export default\b/m);
  if (parts.length !== 2 || parts.some((part) => needsCompiler.test(part))) return undefined;
  if (!imports.every((name) => Object.hasOwn(gridwright, name))) return undefined;

  const body = `'use strict'; let __config; { const { ${imports} } = __gridwright;
    ${parts.join(';__config =')}\n} return __config;`;
  try {
    return await new Function('__gridwright', body)(gridwright);
  } catch {
    return undefined;
  }
}
