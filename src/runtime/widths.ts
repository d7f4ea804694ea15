import type { Formula, Operator, Viewport } from './data.js';
import { indexAt } from './index-at.js';
import { reject } from './reject.js';

/** Makes `prefixBasedOnWidth`. */
export function createPrefixBasedOnWidth<Prefix extends string>(
  viewport: Viewport,
): (width: number) => Prefix {
  return (width) => {
    const index = indexAt(viewport, width);
    return (index ? viewport.names[index] : '') as Prefix;
  };
}

/** Makes `maxWidthNonFluid`, from the container's limit at each breakpoint. */
export function createMaxWidthNonFluid(
  viewport: Viewport,
  limits: readonly (Formula | null)[],
): (width: number) => number {
  return (width) => Math.min(width, evaluate(limits[indexAt(viewport, width)] ?? Infinity, width));
}

export function evaluate(formula: Formula, width: number): number {
  if (typeof formula === 'number') return formula;
  if (typeof formula === 'string') {
    return reject(formula, 'a container width', [
      'a length that is known without a page: px, em, rem, vw or %',
    ]);
  }
  const [operator, ...operands] = formula;
  const numbers = operands.map((operand) => evaluate(operand, width));
  const [left = 0, right = 0] = numbers;
  const results: Record<Operator, number> = {
    '+': left + right,
    '-': left - right,
    '*': left * right,
    '/': left / right,
    min: Math.min(...numbers),
    max: Math.max(...numbers),
    vw: (left * width) / 100,
  };
  return results[operator];
}
