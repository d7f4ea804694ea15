import type { Word } from '../scan/words.js';
import type { Diagnosis } from './diagnosis.js';

/** A diagnosis of a word in a template. Several words side by side can count as one. */
export interface Problem extends Diagnosis {
  readonly word: Word;
}

/** The classes that such a word stands for: those of `visible-xs visible-sm`, or of Pug's `visible-xs.visible-sm`. */
export function classesIn(name: string): string[] {
  return name.split(/[ .]/);
}
