import type { ResolvedGrid } from '../config/resolve-grid.js';
import { fileHead } from '../text/banner.js';
import { type Export, listExports } from './list-exports.js';
import { planHelpers } from './plan-helpers.js';
import { enclose, indent, printDoc } from './print-code.js';
import { printData } from './print-data.js';
import { printTypes, runtimeTypesOf } from './print-types.js';

/** `grid.ts`; `grid.js` as an ES module or as CommonJS; or the `grid.d.ts` that goes with either. */
export type HelperFormat = 'ts' | 'js' | 'cjs' | 'd.ts';

const fileNames: Record<HelperFormat, string> = {
  ts: 'grid.ts',
  js: 'grid.js',
  cjs: 'grid.js',
  'd.ts': 'grid.d.ts',
};

export function printHelpers(
  resolved: ResolvedGrid,
  format: HelperFormat,
  fileName = fileNames[format],
): string {
  const plan = planHelpers(resolved);
  const data = printData(plan);
  const exports = listExports(plan, data);

  const hasTypes = format === 'ts' || format === 'd.ts';
  const hasCode = format !== 'd.ts';
  const factories = [...new Set(Object.values(plan.calls).map(({ factory }) => factory))].sort();
  const imports = [
    ...(hasTypes ? runtimeTypesOf(plan).map((name) => `type ${name}`) : []),
    ...(hasCode ? factories : []),
  ];
  const constants = data.constants.map(
    ({ name, code }) => `const ${name} = ${code}${hasTypes ? ' as const' : ''};`,
  );

  const sections = [
    fileHead(fileName) + printImport(imports, format),
    ...(hasCode ? [constants.join('\n')] : []),
    ...exports.map((item) => `${printDoc(item.doc)}\n${printExport(item, format)}`),
    ...(hasTypes ? printTypes(plan) : []),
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
      // Linters refuse `columns: 12 = 12`.
      if (type === code) return `export const ${name} = ${code} as const;`;
      return `export const ${name}: ${type} =${code.startsWith('/*') ? `\n${indent(code)}` : ` ${code}`};`;
    case 'js':
      return `export const ${name} = ${code};`;
    case 'cjs':
      return `exports.${name} = ${code};`;
    case 'd.ts':
      return `export declare const ${name}: ${type};`;
  }
}
