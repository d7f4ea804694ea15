import { dialectOf } from '../../templates/scan/dialect.js';
import { scanClasses } from '../../templates/scan/scan-classes.js';
import type { Element } from '../../templates/scan/words.js';
import type { Page } from '../page.js';
import { isInQuery, readAtGrids } from './read-styles.js';

/** A name at the cursor, in a place that takes one of the grid's. */
export interface Name {
  readonly kind: 'class' | 'media';
  /** `'col-md'`, or `''` where nothing is typed yet. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const longestName = 200;
/** Stands in for what is being typed. The space parts it from what follows an attribute that is not closed yet. */
const probe = 'gridwright-probe';

/** The whole name that stands at an offset. */
export function writtenAt(page: Page, offset: number): Name | undefined {
  const name = around(page.text, offset);
  return name.text ? withKind(name, page, page.text, name.text) : undefined;
}

/** The name that is being typed at an offset, or could be. */
export function typedAt(page: Page, offset: number): Name | undefined {
  const name = around(page.text, offset);
  return withKind(
    name,
    page,
    `${page.text.slice(0, name.start)}${probe} ${page.text.slice(name.end)}`,
    probe,
  );
}

function around(text: string, offset: number): Omit<Name, 'kind'> {
  const before = /[\w-]*$/.exec(text.slice(Math.max(0, offset - longestName), offset))?.[0] ?? '';
  const after = /^[\w-]*/.exec(text.slice(offset, offset + longestName))?.[0] ?? '';
  return { text: before + after, start: offset - before.length, end: offset + after.length };
}

/** Asks the scanner of `check` whether `text` has a class, `written`, where the name starts. */
function withKind(
  name: Omit<Name, 'kind'>,
  { fileName }: Page,
  text: string,
  written: string,
): Name | undefined {
  if (name.text.startsWith('--'))
    return isInQuery(text, fileName, name.start) ? { ...name, kind: 'media' } : undefined;
  let isClass = false;
  const onElement = ({ words }: Element): void => {
    isClass ||= words.some(
      (word) => word.start === name.start && word.name === written && !word.isUnfinished,
    );
  };
  scanClasses(text, dialectOf(fileName), { onElement, isRight: (list) => !list.includes(written) });
  if (!isClass) readAtGrids(text, fileName).forEach(onElement);
  return isClass ? { ...name, kind: 'class' } : undefined;
}
