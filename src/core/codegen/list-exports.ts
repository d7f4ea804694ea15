import type { Grid } from '../grid/grid.js';
import type { Helper } from './helper.js';
import type { HelperPlan } from './plan-helpers.js';
import { printLiteralType, printValue } from './print-code.js';
import type { PrintedData } from './print-data.js';
import { examplesFor } from './show-call.js';

/** One export of a generated file, in any format. */
export interface Export {
  readonly name: string;
  /** The lines of its hover doc. */
  readonly doc: readonly string[];
  readonly type: string;
  readonly code: string;
}

const constantDocs = {
  breakpoints: 'The width at which each breakpoint starts. A number is px.',
  columns: 'How many columns a row has.',
  vars: 'The responsive values of the config, to use in styles.',
};

export function listExports({ grid, constants, helpers, calls }: HelperPlan, data: PrintedData): Export[] {
  return [
    ...Object.entries(constants).map(([name, value]) => ({
      name,
      doc: [constantDocs[name as keyof typeof constantDocs]],
      type: printLiteralType(value),
      code: printValue(value),
    })),
    ...helpers.map(({ name, helper, call: { factory, args } }) => ({
      name,
      doc: helper.doc(examplesFor(name, grid, calls)),
      type: signatureOf(helper, grid),
      // Marked as pure, so that a bundler drops each helper that is not imported.
      code: `/* @__PURE__ */ ${factory}(${args.map(data.print).join(', ')})`,
    })),
  ];
}

function signatureOf({ signature, takes, options }: Helper, grid: Grid): string {
  if (signature) return typeof signature === 'string' ? signature : signature(grid);
  const parameters = [
    takes && `${takes.name}${takes.optional ? '?' : ''}: Skippable<Responsive${takes.type}>`,
    options && `options?: Skippable<${options.type}>`,
  ];
  return `(${parameters.filter(Boolean).join(', ')}) => string`;
}
