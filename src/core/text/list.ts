/** `['a', 'b', 'c']` as `a, b or c`. */
export function listOf(items: readonly (string | number)[], conjunction: 'or' | 'and' = 'or'): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`
    : `${items[0] ?? ''}`;
}

/** `1 file`, `2 files` */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
