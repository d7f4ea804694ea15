import type { ResolvedGrid } from '../config/resolve-grid.js';
import { banner } from '../text/banner.js';
import { describeHelpers } from './describe-helpers.js';
import { planHelpers } from './plan-helpers.js';
import { enclose, indent, printDoc, printLiteralType, printValue } from './print-code.js';
import { printData } from './print-data.js';
import { printTypes } from './print-types.js';

/** `grid.ts`; `grid.js` as an ES module or as CommonJS; or the `grid.d.ts` that goes with either. */
export type HelperFormat = 'ts' | 'js' | 'cjs' | 'd.ts';

export const helperFileNames: Record<HelperFormat, string> = {
  ts: 'grid.ts',
  js: 'grid.js',
  cjs: 'grid.js',
  'd.ts': 'grid.d.ts',
};

interface Export {
  readonly name: string;
  readonly doc: readonly string[];
  readonly type: string;
  readonly code: string;
}

const constantDocs = {
  breakpoints: 'The width at which each breakpoint starts. A number is px.',
  columns: 'How many columns a row has.',
  vars: 'The responsive values of the config, to use in styles.',
};

const runtimeTypes = [
  'BreakpointRange',
  'BreakpointStore',
  'Classes',
  'Media',
  'MediaWindow',
  'ValueBasedOnSize',
];

export function printHelpers(resolved: ResolvedGrid, format: HelperFormat): string {
  const plan = planHelpers(resolved);
  const data = printData(plan);
  const descriptions = describeHelpers(resolved.grid, plan);
  const exports: Export[] = [
    ...Object.entries(plan.constants).map(([name, value]) => ({
      name,
      doc: [constantDocs[name as keyof typeof constantDocs]],
      type: printLiteralType(value),
      code: printValue(value),
    })),
    // Marked as pure, so that a bundler drops each helper that is not imported.
    ...Object.entries(plan.calls).map(([name, { factory, args }]) => ({
      name,
      ...(descriptions[name] as Pick<Export, 'doc' | 'type'>),
      code: `/* @__PURE__ */ ${factory}(${args.map(data.print).join(', ')})`,
    })),
  ];

  const hasTypes = format === 'ts' || format === 'd.ts';
  const hasCode = format !== 'd.ts';
  const factories = [...new Set(Object.values(plan.calls).map(({ factory }) => factory))].sort();
  const typeNames = runtimeTypes.filter((name) => plan.bands || name !== 'BreakpointRange');
  const imports = [
    ...(hasTypes ? typeNames.map((name) => `type ${name}`) : []),
    ...(hasCode ? factories : []),
  ];
  const constants = data.constants.map(
    ({ name, code }) => `const ${name} = ${code}${hasTypes ? ' as const' : ''};`,
  );

  const sections = [
    `/* ${banner(helperFileNames[format])} */\n${printImport(imports, format)}`,
    ...(hasCode ? [constants.join('\n')] : []),
    ...exports.map((item) => `${printDoc(item.doc)}\n${printExport(item, format)}`),
    ...(hasTypes ? printTypes(resolved, plan) : []),
  ];
  return `${sections.join('\n\n')}\n`;
}

function printImport(names: readonly string[], format: HelperFormat): string {
  const list = enclose('{ ', names, ' }');
  return format === 'cjs'
    ? `const ${list} = require('gridwright/runtime');`
    : `import ${list} from 'gridwright/runtime';`;
}

function printExport({ name, type, code }: Export, format: HelperFormat): string {
  switch (format) {
    case 'ts':
      return `export const ${name}: ${type} =${code.startsWith('/*') ? `\n${indent(code)}` : ` ${code}`};`;
    case 'js':
      return `export const ${name} = ${code};`;
    case 'cjs':
      return `exports.${name} = ${code};`;
    case 'd.ts':
      return `export declare const ${name}: ${type};`;
  }
}
