import type { Breakpoint, Grid } from '../grid/grid.js';
import { type HelperPlan, instantiate } from './plan-helpers.js';
import { printValue } from './print-code.js';

/** A helper call as a user would write it, and what it returns. */
export interface ShownCall {
  /** `"col({ md: 6 })"` */
  readonly code: string;
  readonly result: unknown;
}

/** The breakpoint that examples use: the middle one. */
export function exampleBreakpoint({ breakpoints }: Grid): Breakpoint {
  return breakpoints[Math.floor(breakpoints.length / 2)] ?? breakpoints[0];
}

/** Really calls a helper of this grid, so that an example cannot be wrong. One that is switched off gives nothing. */
export function showCall({ calls }: HelperPlan, name: string, ...args: unknown[]): ShownCall {
  const call = calls[name];
  return {
    code: `${name}(${args.map((argument) => printValue(argument)).join(', ')})`.replace(/\s+/g, ' '),
    result: call && (instantiate(call) as (...input: unknown[]) => unknown)(...args),
  };
}
