import { listOf } from '../../core/text/list.js';

/** What is wrong with a class. */
export interface Diagnosis {
  /** A sentence for people, which holds the fix. */
  readonly message: string;
  /** The classes to write in its place, if they are known. */
  readonly fix?: string | undefined;
}

/** Without a class to offer, a near spelling is no evidence of a fault. */
export function misspelt(fix: string | undefined): Diagnosis | undefined {
  return fix ? { message: `there is no such class; did you mean ${fix}?`, fix } : undefined;
}

export function baseInName(fix: string): Diagnosis {
  return { message: `the base breakpoint is left out of class names; write ${fix}`, fix };
}

export function noSuchBreakpoint(
  word: string,
  breakpoints: readonly string[],
  fix: string | undefined,
): Diagnosis {
  const hint = fix ? `; did you mean ${fix}?` : '';
  return { message: `there is no breakpoint ${word}, only ${listOf(breakpoints, 'and')}${hint}`, fix };
}

export function outOfRange(value: string, place: string, numbers: readonly number[]): Diagnosis {
  const [first = 0] = numbers;
  const isRun = numbers.length > 2 && numbers.every((number, index) => number === first + index);
  return {
    message: `${value} is out of range; ${place} takes ${isRun ? `${first} to ${numbers.at(-1)}` : listOf(numbers)}`,
  };
}
