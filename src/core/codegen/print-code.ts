// The smallest pieces of JavaScript and TypeScript. Every text that reaches here has passed the config's
// checks, so it holds no quote, backslash or comment mark.

const lineWidth = 100;

export function printKey(key: string): string {
  return /^[a-z_]\w*$/i.test(key) ? key : `'${key}'`;
}

/** Plain data as an expression. `nameOf` gives the constant that stands for a part of it, if there is one. */
export function printValue(
  value: unknown,
  nameOf: (part: object) => string | undefined = () => undefined,
): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  const print = (part: unknown): string =>
    (typeof part === 'object' && part !== null && nameOf(part)) || printValue(part, nameOf);
  if (Array.isArray(value)) return enclose('[', value.map(print), ']');
  const entries = Object.entries(value).map(([key, part]) => {
    const code = print(part);
    return code === key && typeof part === 'object' ? key : `${printKey(key)}: ${code}`;
  });
  return entries.length ? enclose('{ ', entries, ' }') : '{}';
}

/** A list in brackets: on one line if it fits, else indented. */
export function enclose(open: string, items: readonly string[], close: string): string {
  const line = `${open}${items.join(', ')}${close}`;
  if (line.length <= lineWidth - 25 && !line.includes('\n')) return line;
  const parts = items.map((item) => `${item},`);
  const isCompact = open === '[' && !line.includes('{');
  return `${open.trim()}\n${indent(isCompact ? fillLines(parts) : parts.join('\n'))}\n${close.trim()}`;
}

/** A union of literals, to follow an equals sign. */
export function printUnion(values: readonly unknown[]): string {
  const literals = values.map((value) => printValue(value));
  const line = literals.join(' | ') || 'never';
  return line.length <= lineWidth - 25
    ? ` ${line}`
    : `\n${indent(fillLines(literals.map((text) => `| ${text}`)))}`;
}

/** The type of plain data, read-only and literal. */
export function printLiteralType(value: number | Readonly<Record<string, number | string>>): string {
  if (typeof value === 'number') return `${value}`;
  const members = Object.entries(value).map(
    ([key, part]) => `readonly ${printKey(key)}: ${printValue(part)};`,
  );
  return members.length ? block(members) : 'Record<never, never>';
}

export function block(lines: readonly string[]): string {
  return `{\n${indent(lines.join('\n'))}\n}`;
}

export function printDoc(lines: readonly string[]): string {
  return lines.length === 1
    ? `/** ${lines[0]} */`
    : ['/**', ...lines.map((line) => ` * ${line}`), ' */'].join('\n');
}

export function indent(text: string): string {
  return text.replace(/^/gm, '  ');
}

function fillLines(words: readonly string[]): string {
  const lines: string[] = [];
  let line = '';
  for (const word of words) {
    if (line && line.length + word.length >= lineWidth - 4) {
      lines.push(line);
      line = '';
    }
    line += line ? ` ${word}` : word;
  }
  return [...lines, line].join('\n');
}
