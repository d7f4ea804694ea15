import type { ResolvedGrid } from '../../core/config/resolve-grid.js';
import type { Element, Word } from '../scan/words.js';
import { createDiagnoser } from './create-diagnoser.js';
import { joinVisible } from './join-visible.js';
import type { Problem } from './problem.js';
import { remember } from './remember.js';
import { findOverridden } from './rivals.js';
import { isVisibleClass, preferDisplay } from './visible.js';
import { createVocabulary } from './vocabulary.js';
import { weighFixes } from './weigh-fixes.js';

/** Finds what is wrong with the classes of an element in `text`, taken together. */
export type Judge = (element: Element, text: string, isSilenced: (position: number) => boolean) => Problem[];

export function createJudge(resolved: ResolvedGrid): Judge {
  const vocabulary = createVocabulary(resolved);
  const diagnose = remember(createDiagnoser(resolved, vocabulary));
  const allowed = resolved.grid.check.allow.map(wildcardPattern);
  const isAllowed = ({ name }: Word): boolean => allowed.some((pattern) => pattern.test(name));

  return (element, text, isSilenced) => {
    const isExempt = (word: Word): boolean => isSilenced(word.start) || isAllowed(word);
    const names = element.words.filter((word) => !word.isUnfinished && !isAllowed(word));
    const wrongNames = names.flatMap((word) => {
      const diagnosis = diagnose(word.name);
      return diagnosis && !isVisibleClass(word.name, vocabulary) ? { ...diagnosis, word } : [];
    });
    const problems = [
      ...wrongNames,
      ...joinVisible(element, text, vocabulary, isExempt),
      ...findOverridden(names, vocabulary),
    ].filter(({ word }) => !isSilenced(word.start));
    return problems.length
      ? weighFixes(problems, element, vocabulary).map((problem) => preferDisplay(problem, vocabulary))
      : problems;
  };
}

/** The pattern for a name such as `col-xxxl-*`. */
function wildcardPattern(name: string): RegExp {
  return new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`);
}
