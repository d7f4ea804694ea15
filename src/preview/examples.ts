import type { Breakpoint, Grid } from '../grid/grid.js';
import type { HelperPlan } from '../helpers/plan-helpers.js';
import { type ShownCall, showCall } from '../helpers/show-call.js';
import { type Html, html } from './html.js';

/** Live rows of this grid, with the call that makes each column written inside it. */
export function printExamples(grid: Grid, plan: HelperPlan): Html {
  const call = (name: string, ...args: unknown[]): ShownCall => showCall(plan, name, ...args);
  const row = (columns: Html[], options?: object): Html =>
    html`<div class="${`${call('row', options).result}`} _line">${columns}</div>\n`;
  const cell = (shown: ShownCall, note?: string, inside?: Html): Html =>
    html`<div class="${`${shown.result}`}"><div class="_cell">${note && html`<b>${note}</b>`}<code>${shown.code}</code><small>${`${shown.result}`}</small>${inside}</div></div>`;

  const [base] = grid.breakpoints;
  const middle = grid.breakpoints[Math.floor(grid.breakpoints.length / 2)] ?? base;
  const part = ({ columns }: Breakpoint, share: number): number => Math.max(1, Math.floor(columns * share));
  /** Full width at first, and this share of the row from the middle breakpoint. */
  const spans = (share: number): object => ({
    [base.name]: base.columns,
    ...fromMiddle((at) => part(at, share)),
  });
  const fromMiddle = (value: (at: Breakpoint) => number): object =>
    Object.fromEntries(
      grid.breakpoints
        .slice(grid.breakpoints.indexOf(middle))
        .filter((at, index, list) => at.columns !== list[index - 1]?.columns)
        .map((at) => [at.name, value(at)]),
    );
  const [rowBreakpoint] = grid.rowBreakpoints;
  const halves = (): Html[] =>
    [1, 2].map(() =>
      cell(call('col', { [base.name]: base.columns, [`${rowBreakpoint?.name}`]: part(middle, 1 / 2) })),
    );

  return html`${[
    section('Spans', `Stacked at first, and side by side from ${middle.name}.`, [
      row([cell(call('col', spans(2 / 3))), cell(call('col', spans(1 / 3)))]),
      row([1, 2, 3].map(() => cell(call('col', spans(1 / 3))))),
      row([cell(call('col', 'auto')), cell(call('col')), cell(call('col'))]),
    ]),
    plan.calls.offset &&
      section('Offsets', 'Columns left empty before a column.', [
        row([cell(call('col', spans(1 / 2), { offset: fromMiddle((at) => Math.floor(at.columns / 4)) }))]),
        row([cell(call('col', spans(1 / 2), { offset: fromMiddle((at) => Math.floor(at.columns / 2)) }))]),
      ]),
    plan.calls.order &&
      section('Order', 'Only the eye sees the change: reading and tab order follow the markup.', [
        row([
          cell(call('col', spans(1 / 2), { order: { [middle.name]: 'last' } }), 'First in the markup'),
          cell(call('col', spans(1 / 2)), 'Second in the markup'),
        ]),
      ]),
    section('Nesting', 'A row inside a column divides that column afresh.', [
      row([
        cell(call('col', spans(2 / 3)), undefined, row([1, 2].map(() => cell(call('col', spans(1 / 2)))))),
        cell(call('col', spans(1 / 3))),
      ]),
    ]),
    rowBreakpoint &&
      section(
        'Row breakpoints',
        `The same columns, side by side where their row is ${rowBreakpoint.width} wide.`,
        [
          row(
            [2 / 3, 1 / 3].map((share) =>
              cell(
                call('col', spans(share)),
                call('row', { relative: true }).code,
                row(halves(), { relative: true }),
              ),
            ),
          ),
        ],
      ),
    plan.calls.hidden &&
      section('Visibility', 'A filled box is an element that shows at this width.', [
        visibility(grid, call, middle),
      ]),
  ]}`;
}

function visibility(
  grid: Grid,
  call: (name: string, ...args: unknown[]) => ShownCall,
  middle: Breakpoint,
): Html {
  const shown = [
    ...grid.breakpoints.map(({ name }) => call('visible', name)),
    call('hidden', { below: middle.name }),
    call('hidden', { from: middle.name }),
    call('hidden', 'print'),
  ];
  const chips = shown.map(
    ({ code, result }) =>
      html`<li><code aria-hidden="true">${code}</code><code class="${`${result}`} _shown">${code}</code></li>`,
  );
  return html`<ul class="_chips">${chips}</ul>`;
}

export function section(title: string, lead: string, content: Html[]): Html {
  return html`<section>\n<h2>${title}</h2>\n<p>${lead}</p>\n${content}</section>\n`;
}
