import type { Word } from '../scan/words.js';
import type { Diagnosis } from './diagnosis.js';

/** A diagnosis of a word in a template. Several words side by side can count as one. */
export interface Problem extends Diagnosis {
  readonly word: Word;
}
