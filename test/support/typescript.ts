import { join } from 'node:path';
import { createProject, root } from './project.js';

export const compilers = [
  ['7', 'typescript'],
  ['5.9', 'typescript5'],
];

export const strictest = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  isolatedModules: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  isolatedDeclarations: true,
  declaration: true,
};

/** Type-checks some files, and returns each error as `{ file, line, message }`. */
export async function typeCheck(compiler, files, compilerOptions = {}, packages = []) {
  const options = {
    strict: true,
    noEmit: true,
    skipDefaultLibCheck: true,
    target: 'es2022',
    lib: ['es2022'],
    module: 'nodenext',
    types: [],
    ...compilerOptions,
  };
  const project = createProject(
    {
      'package.json': '{ "type": "module" }',
      'tsconfig.json': JSON.stringify({ compilerOptions: options }),
      ...files,
    },
    ['gridwright', ...packages],
  );
  const { code, stdout, stderr } = await project.node(
    join(root, 'node_modules', compiler, 'bin/tsc'),
    '--pretty',
    'false',
  );
  const errors = [...stdout.matchAll(/^(.+)\((\d+),\d+\): error TS\d+: (.*(?:\n .*)*)/gm)].map(
    ([, file, line, message]) => ({ file, line: Number(line), message }),
  );
  if (code !== 0 && !errors.length) throw new Error(stdout + stderr);
  return errors;
}
