import type { ResolvedGrid } from '../config/resolve-grid.js';
import { dialectOf } from '../scan/dialect.js';
import { scanClasses } from '../scan/scan-classes.js';
import { createLocator, type Position } from '../text/position.js';
import type { Diagnosis } from './diagnosis.js';
import { createLeftoverFinder } from './leftovers.js';
import { createMisassemblyFinder } from './misassembled.js';
import { findNearMiss } from './near-misses.js';
import { createVocabulary } from './vocabulary.js';

export interface Finding extends Position, Diagnosis {
  readonly className: string;
}

/** A whole name: no variant such as `md:`, no template syntax, and no hyphen left open for more. */
const plainName = /^(?=.{3,100}$)[a-z][\w-]*[a-z\d]$/i;

/** Makes a function that finds, in a template, the names that are meant as grid classes and are not. */
export function createChecker(resolved: ResolvedGrid): (text: string, fileName: string) => Finding[] {
  const vocabulary = createVocabulary(resolved);
  const { prefix, names, switchedOff } = vocabulary;
  const findLeftover = createLeftoverFinder(vocabulary);
  const findMisassembly = createMisassemblyFinder(vocabulary);

  const diagnose = (written: string): Diagnosis | undefined => {
    // A prefix is there to share a page with other classes, so those without it are somebody else's.
    const name = written.startsWith(prefix) ? written.slice(prefix.length) : '';
    if (names.has(name) || !plainName.test(name)) return undefined;
    if (switchedOff.has(name))
      return { message: `the config switches it off; set features.${switchedOff.get(name)} to true` };
    if (name === 'row-relative')
      return { message: 'the config has no rowBreakpoints; add some, or remove it' };
    return findLeftover(name) ?? findNearMiss(name, vocabulary) ?? findMisassembly(name);
  };

  return (text, fileName) => {
    const diagnoses = new Map<string, Diagnosis | undefined>();
    const faults: [offset: number, className: string, diagnosis: Diagnosis][] = [];
    scanClasses(text, dialectOf(fileName), (name, offset) => {
      if (!diagnoses.has(name)) diagnoses.set(name, diagnose(name));
      const diagnosis = diagnoses.get(name);
      if (diagnosis) faults.push([offset, name, diagnosis]);
    });
    const locate = createLocator(text);
    return faults
      .sort(([left], [right]) => left - right)
      .map(([offset, className, diagnosis]) => ({ ...locate(offset), className, ...diagnosis }));
  };
}
