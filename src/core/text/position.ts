export interface Position {
  readonly line: number;
  readonly column: number;
}

/**
 * Makes a function from an offset in a text to its line and column, both counted from 1. Offsets must
 * come in rising order: it reads on from the last one, so the whole text is read once.
 */
export function createLocator(text: string): (offset: number) => Position {
  const lineEnds = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  let next = lineEnds.exec(text);
  return (offset) => {
    while (next && lineEnds.lastIndex <= offset) {
      line++;
      lineStart = lineEnds.lastIndex;
      next = lineEnds.exec(text);
    }
    return { line, column: offset - lineStart + 1 };
  };
}
