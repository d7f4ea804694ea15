import type { Series, Value } from '../../runtime/data.js';
import { valuesAt } from '../../runtime/series.js';
import type { ResolvedGrid } from '../config/resolve-grid.js';
import { namesOf } from '../grid/grid.js';
import { colOptionStems, type HelperPlan, rowOptionStems } from './plan-helpers.js';
import { block, printDoc, printKey, printUnion } from './print-code.js';

/** For each stem that a helper takes: the type of its values, and what they mean. */
const valueTypes: Record<string, readonly [type: string, doc: string]> = {
  col: ['Span', "A number of columns. `'auto'` fits the content; `'fill'` takes what is left."],
  offset: ['Offset', 'How many columns to leave empty before this one.'],
  order: ['Order', 'Where a column is shown. Reading order and tab order stay as in the markup.'],
  'align-self': ['AlignSelf', 'Where this column stands across the row.'],
  'row-cols': ['RowCols', "How many equal columns stand on each line. `'auto'` fits each to its content."],
  g: ['Spacer', 'The space between columns and between lines, as a step of `spacers`.'],
  gx: ['Spacer', 'The space between columns, as a step of `spacers`.'],
  gy: ['Spacer', 'The space between lines, as a step of `spacers`.'],
  'justify-content': ['Justify', 'Where the columns stand along the row.'],
  'align-items': ['AlignItems', 'Where the columns stand across the row.'],
};

/** The grid's types, as flat unions and interfaces: they check quickly and give short messages. */
export function printTypes({ grid, classes }: ResolvedGrid, plan: HelperPlan): string[] {
  const hasRows = grid.rowBreakpoints.length > 0;
  const types = [alias('Breakpoint', printUnion(plan.viewport.names), 'A breakpoint of the viewport.')];
  if (hasRows) {
    types.push(
      alias('RowBreakpoint', printUnion(namesOf(grid.rowBreakpoints)), 'A breakpoint of a relative row.'),
    );
  }
  const responsive = ' Value | { readonly [Name in Breakpoint]?: Value | null | undefined }';
  types.push(
    alias('Responsive<Value>', `\n ${responsive}`, 'One value, or values by breakpoint, which carry upward.'),
  );

  const printed = new Set<string>();
  for (const [stem, [type, doc]] of Object.entries(valueTypes)) {
    const series = plan.series.get(stem);
    if (series && !printed.has(type)) types.push(...seriesTypes(type, doc, series));
    printed.add(type);
  }

  const counts = grid.breakpoints.map(({ columns }) =>
    Array.from({ length: columns }, (_, index) => index + 1),
  );
  const imageSpans = { breakpoints: plan.viewport.names, values: counts };
  types.push(...seriesTypes('ImageSpan', 'A span whose width is known before layout.', imageSpans));

  if (plan.bands) {
    const target = ` Breakpoint | BreakpointRange<Breakpoint>${hasRows ? ' | RowBreakpoint | BreakpointRange<RowBreakpoint>' : ''}`;
    types.push(alias('Band', target, 'The widths of one breakpoint, or a range of them.'));
  }
  const names = printUnion(classes.map(({ name }) => name));
  return [
    ...types,
    ...optionTypes(plan, hasRows),
    alias('GridClass', names, 'Every class in the stylesheet.'),
  ];
}

/** `Span` and `SpanByBreakpoint`, and `SpanUpTo4` for each breakpoint that has fewer columns than the most. */
function seriesTypes(type: string, doc: string, series: Omit<Series, 'stem'>): string[] {
  const { breakpoints, values } = series;
  const widest = values.reduce((most, list) => (list.length > most.length ? list : most));
  const nameOf = (list: readonly Value[]): string =>
    list.length === widest.length
      ? type
      : `${type}UpTo${list.findLast((value) => typeof value === 'number')}`;
  const lists = new Map([widest, ...values].map((list) => [nameOf(list), list]));
  const typeAt = (index: number): string => nameOf(valuesAt(series, index));
  const members = breakpoints.map((name, index) => member(name, typeAt(index)));
  return [
    ...[...lists].map(([name, list]) => alias(name, printUnion(list), doc)),
    `export interface ${type}ByBreakpoint ${block(members)}`,
    `export type Responsive${type} = ${typeAt(0)} | ${type}ByBreakpoint;`,
  ];
}

function optionTypes({ series, bands }: HelperPlan, hasRows: boolean): string[] {
  const option = (key: string, stem: string): string[] => {
    const [type, doc = ''] = valueTypes[stem] ?? [];
    return series.has(stem) ? [printDoc([doc]), member(key, `Responsive${type}`)] : [];
  };
  const row = Object.entries(rowOptionStems).flatMap(([key, stem]) => option(key, stem));
  if (hasRows) {
    row.push(printDoc(['Lets its columns follow the row breakpoints.']), member('relative', 'boolean'));
  }
  const col = Object.entries(colOptionStems).flatMap(([key, stem]) => option(key, stem));
  if (bands) {
    const hidden = member('hidden', "Band | 'print' | readonly (Band | 'print' | null | undefined)[]");
    col.push(printDoc(['Where this column is hidden.']), hidden);
  }
  return Object.entries({ RowOptions: row, ColOptions: col }).map(([name, members]) =>
    members.length
      ? `export interface ${name} ${block(members)}`
      : `export type ${name} = Record<string, never>;`,
  );
}

function alias(name: string, type: string, doc: string): string {
  return `${printDoc([doc])}\nexport type ${name} =${type};`;
}

function member(key: string, type: string): string {
  return `readonly ${printKey(key)}?: ${type} | null | undefined;`;
}
