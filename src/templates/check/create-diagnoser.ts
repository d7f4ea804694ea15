import type { ResolvedGrid } from '../../core/config/resolve-grid.js';
import type { Diagnosis } from './diagnosis.js';
import { createLeftoverFinder } from './leftovers.js';
import { createMisassemblyFinder } from './misassembled.js';
import { findNearMiss } from './near-misses.js';
import { createVocabulary, fixOf, type Vocabulary } from './vocabulary.js';

/** A whole name: no variant such as `md:`, no template syntax, and no hyphen left open for more. */
const plainName = /^(?=.{3,100}$)[a-z][\w-]*[a-z\d]$/i;

/** Makes a function that says what is wrong with a name, if it is meant as a grid class and is not one. */
export function createDiagnoser(resolved: ResolvedGrid): (written: string) => Diagnosis | undefined {
  const vocabulary = createVocabulary(resolved);
  const { prefix, names, switchedOff } = vocabulary;
  const findLeftover = createLeftoverFinder(vocabulary);
  const findMisassembly = createMisassemblyFinder(vocabulary);

  return (written) => {
    // A prefix is there to share a page with other classes, so those without it are somebody else's.
    if (!written.startsWith(prefix)) return undefined;
    const name = written.slice(prefix.length);
    if (names.has(name)) return undefined;
    if (!plainName.test(name)) return findWrongSeparator(written, vocabulary);
    const feature = switchedOff.get(name);
    if (feature) return { message: `the config switches it off; set features.${feature} to true` };
    if (name === 'row-relative') {
      return { message: 'the config has no rowBreakpoints; add some, or remove it' };
    }
    return findLeftover(name) ?? findNearMiss(name, vocabulary) ?? findMisassembly(name);
  };
}

/** `col-md-6,col-lg-4`, or the two joined by a no-break space: to a browser, one class. */
function findWrongSeparator(written: string, vocabulary: Vocabulary): Diagnosis | undefined {
  const { prefix } = vocabulary;
  const parts = written.split(/[,;\u00A0]/, 10).filter(Boolean);
  if (!written.includes('-') || !parts.every((part) => part.startsWith(prefix))) return undefined;
  const fix = fixOf(vocabulary, ...parts.map((part) => part.slice(prefix.length)));
  return fix ? { message: `only a plain space separates classes; write ${fix}`, fix } : undefined;
}
