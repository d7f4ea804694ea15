import * as gridwright from '../../index.js';

/** `import { bootstrap5, defineGrid } from 'gridwright';`, after nothing but comments. */
const ownImport =
  /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*import\s*\{([\w\s,]*)\}\s*from\s*(['"])gridwright\2/;

/** What needs a module around it. */
const needsModule = /\b(?:import|exports?|require|module|await|__dirname|__filename)\b/;

/** What goes with the types, or is a part of a plain config. */
const harmless =
  /^(?:import\s*\{[^}]*\}\s*from\s*['"]gridwright['"]|import\s+type\b|export\s+(?:default|type|interface)\b|\s*(?:\/\/|\/?\*).*)/gm;

type Run = (imports: object) => unknown;

/**
 * Most configs import nothing but gridwright. Those run here with no bundler, and with no compiler either unless
 * they have types. For any other, and for one that fails, the result is `undefined`.
 */
export async function runPlainConfig(text: string, isTypeScript: boolean): Promise<unknown> {
  // TypeScript's `f<T>(a)` is two comparisons to JavaScript.
  let run = isTypeScript && text.includes('<') ? undefined : toFunction(text);
  if (!run && isTypeScript && !needsModule.test(text.replace(harmless, ''))) {
    run = toFunction((await (await import('./strip-types.js')).stripTypes(text)) ?? '');
  }
  try {
    return await run?.(gridwright);
  } catch {
    return undefined;
  }
}

function toFunction(text: string): Run | undefined {
  const [head = '', list = ''] = ownImport.exec(text.replaceAll('\r', ' ')) ?? [];
  const imports = list.split(',').flatMap((name) => name.trim() || []);
  const parts = text.slice(head.length).split(/^export default\b/m);
  if (parts.length !== 2 || parts.some((part) => needsModule.test(part))) return undefined;
  if (!imports.every((name) => Object.hasOwn(gridwright, name))) return undefined;

  const body = `'use strict'; let __config; { const { ${imports} } = __gridwright;
    ${parts.join(';__config =')}\n} return __config;`;
  try {
    return new Function('__gridwright', body) as Run;
  } catch {
    return undefined;
  }
}
