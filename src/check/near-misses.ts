// Names that have the shape of one of our classes, and are not one.
import type { Series, Value } from '../runtime/data.js';
import { listOf } from '../text/list.js';
import { suggest } from '../text/suggest.js';
import type { Diagnosis } from './diagnosis.js';
import { isSlip, isUsualBreakpoint, nearBreakpoint } from './typos.js';
import { fixOf, spell, type Vocabulary } from './vocabulary.js';

export function findNearMiss(name: string, vocabulary: Vocabulary): Diagnosis | undefined {
  const series = vocabulary.series.find(({ stem }) => name.startsWith(`${stem}-`));
  const rest = name.slice((series?.stem.length ?? 0) + 1);
  const diagnose = series?.values[0]?.includes(vocabulary.breakpoints.at(-1) as string)
    ? byBreakpointName
    : byParts;
  return (series && diagnose(rest, series, vocabulary)) ?? misassembled(name, vocabulary);
}

/** `hidden-from-<breakpoint>`, `container-<breakpoint>` */
function byBreakpointName(
  rest: string,
  { stem, values: [values = []] }: Series,
  vocabulary: Vocabulary,
): Diagnosis | undefined {
  const words = values.map(String);
  if (rest === vocabulary.breakpoints[0]) {
    return stem === 'container'
      ? noInfix(vocabulary, stem)
      : { message: `nothing is below ${rest}, the base; remove it` };
  }
  const breakpoints = words.filter((word) => word !== 'fluid' && word !== 'print');
  const near = rest.length > 1 && rest !== 'xs' ? nearBreakpoint(rest, breakpoints) : undefined;
  if (near || isUsualBreakpoint(rest))
    return noBreakpoint(rest, breakpoints, near && fixOf(vocabulary, [`${stem}-${near}`]));
  const word = words.find((known) => known.length > 3 && isSlip(rest, known));
  return word ? misspelt(vocabulary, `${stem}-${word}`) : undefined;
}

/** `<stem>-<breakpoint>-<value>`, where either part may be left out. */
function byParts(rest: string, series: Series, vocabulary: Vocabulary): Diagnosis | undefined {
  const { stem, breakpoints } = series;
  const known = breakpoints
    .filter((name) => rest === name || rest.startsWith(`${name}-`))
    .sort((a, b) => b.length - a.length)[0];
  if (known !== undefined) return atBreakpoint(known, rest.slice(known.length + 1), series, vocabulary);

  const [, word = '', value = ''] = /^([^-]*)-?(.*)$/.exec(rest) ?? [];
  const isValue =
    value === ''
      ? stem === 'col' && isUsualBreakpoint(word)
      : /^\d+$/.test(value) || valuesAt(series, 0).includes(value);
  if (isValue && breakpoints.length > 1) {
    const near = word === 'xs' ? breakpoints[0] : nearBreakpoint(word, breakpoints);
    const fix = near && fixOf(vocabulary, [spell(vocabulary, stem, near, value)]);
    if (fix || isUsualBreakpoint(word) || (near && /^\d{1,2}$/.test(value)))
      return noBreakpoint(word, breakpoints, fix);
    if (vocabulary.rowBreakpoints.includes(word))
      return { message: `${stem}-* classes follow only the viewport: ${listOf(breakpoints)}` };
  }
  return badValue(undefined, rest, series, vocabulary);
}

function atBreakpoint(
  breakpoint: string,
  value: string,
  series: Series,
  vocabulary: Vocabulary,
): Diagnosis | undefined {
  const plain = spell(vocabulary, series.stem, breakpoint, value);
  if (breakpoint === series.breakpoints[0] && vocabulary.names.has(plain) && series.breakpoints.length > 1)
    return noInfix(vocabulary, plain);
  if (value === series.bare) return misspelt(vocabulary, spell(vocabulary, series.stem, breakpoint, ''));
  return badValue(breakpoint, value, series, vocabulary);
}

function badValue(
  breakpoint: string | undefined,
  value: string,
  series: Series,
  vocabulary: Vocabulary,
): Diagnosis | undefined {
  const { stem, breakpoints } = series;
  const values = valuesAt(series, Math.max(0, breakpoints.indexOf(breakpoint ?? '')));
  const numbers = values.filter((known) => typeof known === 'number');
  if (/^\d+$/.test(value) && numbers.length) {
    // With no breakpoint to mark it as ours, a long number is more likely an id: `order-1042`.
    const isOurs = breakpoint !== undefined || value.length <= 2 || Number(value) <= numbers.length * 2;
    const where = series.values.length > 1 ? ` at ${breakpoint ?? breakpoints[0]}` : '';
    return isOurs
      ? { message: `${value} is out of range; ${stem}${where} takes ${describeNumbers(numbers)}` }
      : undefined;
  }

  // Nobody else writes `justify-content-…` or `…-md-…`, so there any near word is a typo.
  const words = values.filter((known) => typeof known === 'string' && known !== series.bare).map(String);
  const isSurelyOurs = breakpoint !== undefined || stem.includes('-');
  const word = isSurelyOurs
    ? suggest(value, words)
    : words.find((known) => known.length > 3 && isSlip(value, known));
  return word ? misspelt(vocabulary, spell(vocabulary, stem, breakpoint ?? '', word)) : undefined;
}

/** The parts of a class, put together wrongly: `col-md6`, `col-6-md`, `ofset-md-2`. It takes a breakpoint to be sure. */
function misassembled(name: string, vocabulary: Vocabulary): Diagnosis | undefined {
  for (const breakpoint of [...vocabulary.breakpoints, ...vocabulary.rowBreakpoints]) {
    const [, head = '', before, after] =
      new RegExp(
        `^([a-z-]+?)(?:[-_](\\d+))?[-_]{0,2}${breakpoint}(?:[-_]{0,2}(\\d+|(?<=-)[a-z]+))?$`,
        'i',
      ).exec(name) ?? [];
    const value = before ?? after;
    if (value === undefined || (before && after)) continue;
    const series = vocabulary.series.find(
      ({ stem }) => stem.length > 2 && (isSlip(head, stem) || head === `${stem}s`),
    );
    const diagnosis = series && misspelt(vocabulary, spell(vocabulary, series.stem, breakpoint, value));
    if (diagnosis) return diagnosis;
  }
  return undefined;
}

function valuesAt({ values }: Series, index: number): readonly Value[] {
  return values[index] ?? values.at(-1) ?? [];
}

function describeNumbers(numbers: readonly number[]): string {
  const [first = 0] = numbers;
  const isRun = numbers.length > 2 && numbers.every((number, index) => number === first + index);
  return isRun ? `${first} to ${numbers.at(-1)}` : listOf(numbers);
}

function misspelt(vocabulary: Vocabulary, intended: string): Diagnosis | undefined {
  const fix = fixOf(vocabulary, [intended]);
  return fix ? { message: `there is no such class; did you mean ${fix}?`, fix } : undefined;
}

function noInfix(vocabulary: Vocabulary, intended: string): Diagnosis {
  const fix = vocabulary.prefix + intended;
  return { message: `the base breakpoint is left out of class names; write ${fix}`, fix };
}

function noBreakpoint(word: string, breakpoints: readonly string[], fix: string | undefined): Diagnosis {
  const hint = fix ? `; did you mean ${fix}?` : '';
  return { message: `there is no breakpoint ${word}, only ${listOf(breakpoints, 'and')}${hint}`, fix };
}
