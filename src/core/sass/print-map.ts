/** A Sass map. Names are quoted, or Sass would read `2xl` as a number and `tan` as a colour. */
export function printMap(entries: readonly (readonly [key: string | number, value: string])[]): string {
  const lines = entries.map(
    ([key, value]) => `  ${typeof key === 'string' ? `'${key}'` : key}: ${value.replaceAll('\n', '\n  ')},\n`,
  );
  return lines.length ? `(\n${lines.join('')})` : '()';
}
