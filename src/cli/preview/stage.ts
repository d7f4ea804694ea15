import { type HelperPlan, planHelpers } from '../../core/codegen/plan-helpers.js';
import { exampleBreakpoint, showCall } from '../../core/codegen/show-call.js';
import type { ResolvedGrid } from '../../core/config/resolve-grid.js';
import type { Breakpoint, Grid } from '../../core/grid/grid.js';
import { type Html, html } from './html.js';

interface Extras {
  readonly title?: string;
  readonly inside?: Html;
}

/** Builds live examples from a grid's own helpers, at spans that this grid has. */
export class Stage {
  readonly grid: Grid;
  /** The breakpoint at which the examples change. */
  readonly middle: Breakpoint;
  readonly #plan: HelperPlan;

  constructor(resolved: ResolvedGrid) {
    this.grid = resolved.grid;
    this.middle = exampleBreakpoint(resolved.grid);
    this.#plan = planHelpers(resolved);
  }

  has(helper: string): boolean {
    return helper in this.#plan.calls;
  }

  call(helper: string, ...args: unknown[]): { code: string; classes: string } {
    const { code, result } = showCall(this.#plan.calls, helper, ...args);
    return { code, classes: `${result}` };
  }

  row(columns: Html[], options?: object): Html {
    return html`<div class="${this.call('row', options).classes} _line">${columns}</div>\n`;
  }

  /** A column with the call that makes it written inside. */
  col(args: unknown[], { title, inside }: Extras = {}): Html {
    const { code, classes } = this.call('col', ...args);
    const label = html`${title && html`<b>${title}</b>`}<code>${code}</code><small>${classes}</small>`;
    return html`<div class="${classes}"><div class="_cell">${label}${inside}</div></div>`;
  }

  /** The same for a cell. The call of one that has cells inside is written above them. */
  cell(args: unknown[], inside?: Html): Html {
    const { code, classes } = this.call('cell', ...args);
    const label = html`<div class="_cell"><code>${code}</code><small>${classes}</small></div>`;
    return html`<div class="${classes}">${inside ? html`<div>${label}</div>${inside}` : label}</div>`;
  }

  /** Full width at first, and this share of the row from the middle breakpoint. */
  spans(share: number): object {
    const [base] = this.grid.breakpoints;
    return { [base.name]: base.columns, ...this.fromMiddle(share, 1) };
  }

  /** A share of the row in columns, and `extra` more, said again wherever the column count changes. */
  fromMiddle(share: number, least = 0, extra = 0): object {
    const { breakpoints } = this.grid;
    return Object.fromEntries(
      breakpoints
        .slice(breakpoints.indexOf(this.middle))
        .filter(({ columns }, index, list) => columns !== list[index - 1]?.columns)
        .map(({ name, columns }) => [name, Math.max(least, Math.floor(columns * share)) + extra]),
    );
  }
}
