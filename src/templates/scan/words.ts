/** A name that is written out in full. */
export interface Word {
  readonly start: number;
  readonly end: number;
  /** Whether it touches an end of its string, where joined text would become part of it. */
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/** What was read of a class value, and the position to go on from. */
export interface Value {
  readonly words: Word[];
  readonly end: number;
}

/** Whether something holds on each side of a piece of text. */
export interface Sides {
  readonly before: boolean;
  readonly after: boolean;
}

/** The words that are still whole names once other text is joined on: `'row col-' + span` leaves `row`. */
export function stillWhole(words: readonly Word[], joined: Sides): Word[] {
  return words.filter(({ isFirst, isLast }) => !(joined.before && isFirst) && !(joined.after && isLast));
}
