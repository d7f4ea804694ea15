import type { ResolvedGrid } from '../../core/config/resolve-grid.js';
import type { Diagnosis } from './diagnosis.js';
import { createLeftoverFinder } from './leftovers.js';
import { createMisassemblyFinder } from './misassembled.js';
import { findNearMiss } from './near-misses.js';
import { findMissingSpace, findWrongSeparator } from './run-together.js';
import { diagnoseVisible, isVisibleClass } from './visible.js';
import { createVocabulary } from './vocabulary.js';

/** A whole name: no variant such as `md:`, no template syntax, and no hyphen left open for more. */
const plainName = /^(?=.{3,100}$)[a-z][\w-]*[a-z\d]$/i;

/** Makes a function that says what is wrong with a name, if it is meant as a grid class and is not one. */
export function createDiagnoser(
  resolved: ResolvedGrid,
  vocabulary = createVocabulary(resolved),
): (written: string) => Diagnosis | undefined {
  const { prefix, classes, switchedOff } = vocabulary;
  const findLeftover = createLeftoverFinder(vocabulary);
  const findMisassembly = createMisassemblyFinder(vocabulary);

  /** A class, under today's name if it has an older one. */
  const asClass = (written: string): string | undefined => {
    const name = written.slice(prefix.length);
    if (!written.startsWith(prefix) || !plainName.test(name)) return undefined;
    if (classes.has(name)) return written;
    const renamed = findLeftover(name) ?? findNearMiss(name, vocabulary);
    return renamed?.certain ? renamed.fix : undefined;
  };

  return (written) => {
    // A prefix is there to share a page with other classes, so those without it are somebody else's.
    if (!written.startsWith(prefix)) return undefined;
    const name = written.slice(prefix.length);
    if (classes.has(name)) return undefined;
    if (!plainName.test(name)) return findWrongSeparator(written, asClass);
    const feature = switchedOff.get(name);
    if (feature)
      return { problem: 'the config turns this class off', advice: `set features.${feature} to true` };
    if (name === 'row-relative') {
      return { problem: 'the config has no rowBreakpoints', advice: 'add some, or remove this class' };
    }
    return (
      findLeftover(name) ??
      (isVisibleClass(written, vocabulary) ? diagnoseVisible([written], vocabulary) : undefined) ??
      findNearMiss(name, vocabulary) ??
      findMisassembly(name) ??
      findMissingSpace(written, asClass, vocabulary)
    );
  };
}
