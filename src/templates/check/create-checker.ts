import type { ResolvedGrid } from '../../core/config/resolve-grid.js';
import { createLocator, type Position } from '../../core/text/position.js';
import { always } from '../scan/branch.js';
import { dialectOf } from '../scan/dialect.js';
import { scanClasses } from '../scan/scan-classes.js';
import { findSilenced } from '../scan/silenced.js';
import type { Element, Word } from '../scan/words.js';
import { createJudge } from './create-judge.js';
import { messageOf } from './diagnosis.js';
import { type Edit, editOf } from './edits.js';
import type { Problem } from './problem.js';
import { remember } from './remember.js';

export interface Finding extends Position {
  /** The class as it is written, or several that stand side by side and share a fix. */
  readonly className: string;
  readonly message: string;
  /** The classes to write in its place, if they are known. `''` is none: it should go. */
  readonly fix: string | undefined;
  /** How to make the fix, if it is certain. */
  readonly edit: Edit | undefined;
}

export type Checker = (text: string, fileName: string) => Finding[];

/** Makes a function that finds the wrong grid classes in a template, in the order of the text. */
export function createChecker(resolved: ResolvedGrid): Checker {
  const findProblems = createProblemFinder(resolved);
  return (text, fileName) => {
    const locate = createLocator(text);
    return findProblems(text, fileName).map((problem) => ({
      ...locate(problem.word.start),
      className: problem.word.name,
      message: messageOf(problem),
      fix: problem.fix,
      edit: editOf(problem, text),
    }));
  };
}

/** The same, for whoever wants offsets and words rather than lines and sentences. */
export function createProblemFinder(resolved: ResolvedGrid): (text: string, fileName: string) => Problem[] {
  const judge = createJudge(resolved);
  const isRight = remember((list) => !judge(plainElement(list), list, () => false).length);

  return (text, fileName) => {
    const dialect = dialectOf(fileName);
    const isSilenced = findSilenced(text, dialect);
    const problems: Problem[] = [];
    const onElement = (element: Element): void => {
      for (const problem of judge(element, text, isSilenced)) problems.push(problem);
    };
    scanClasses(text, dialect, { onElement, isRight });
    return problems.sort((left, right) => left.word.start - right.word.start);
  };
}

function plainElement(list: string): Element {
  const words = [...list.matchAll(/\S+/g)].map(
    ({ 0: name, index }): Word => ({ name, start: index, branch: always, separator: ' ' }),
  );
  return { words, isWhole: true };
}
