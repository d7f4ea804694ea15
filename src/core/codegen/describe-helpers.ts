import { toPixels } from '../../runtime/index-at.js';
import type { Grid } from '../grid/grid.js';
import type { HelperPlan } from './plan-helpers.js';
import { printValue } from './print-code.js';
import { exampleBreakpoint, showCall } from './show-call.js';

export interface Description {
  readonly type: string;
  /** The lines of its hover doc. */
  readonly doc: readonly string[];
}

/** The type and the hover doc of each helper. The examples use this grid's names, and show true results. */
export function describeHelpers(grid: Grid, plan: HelperPlan): Record<string, Description> {
  const [base] = grid.breakpoints;
  const middle = exampleBreakpoint(grid);
  const spans = { [base.name]: base.columns, [middle.name]: Math.ceil(middle.columns / 2) };
  const width = Math.ceil(toPixels(middle.width)) || 800;
  const example = (name: string, ...args: unknown[]): string => {
    const { code, result } = showCall(plan, name, ...args);
    return `@example ${code} // ${printValue(result)}`;
  };
  const hasPlainLimit = typeof middle.containerMaxWidth?.formula !== 'string';

  return {
    container: {
      type: "(size?: Breakpoint | 'fluid' | null) => string",
      doc: [
        'Centres and pads its content. Given a breakpoint, it is fluid below that one.',
        example('container'),
        example('container', 'fluid'),
      ],
    },
    row: {
      type: '(options?: RowOptions | null) => string',
      doc: [
        'A line of columns, which wraps when it is full.',
        example(
          'row',
          ...(grid.features.has('rowCols') ? [{ cols: { [middle.name]: Math.min(3, middle.columns) } }] : []),
        ),
      ],
    },
    col: {
      type: '(span?: ResponsiveSpan | null, options?: ColOptions | null) => string',
      doc: [
        'A column of a row. With no span it takes an equal share of what is left.',
        example('col', spans),
      ],
    },
    offset: {
      type: '(offset: ResponsiveOffset | null | undefined) => string',
      doc: [
        'Leaves columns empty before a column.',
        example('offset', { [middle.name]: Math.floor(middle.columns / 4) }),
      ],
    },
    order: {
      type: '(order: ResponsiveOrder | null | undefined) => string',
      doc: ['Moves a column within its row, for the eye only.', example('order', { [middle.name]: 'first' })],
    },
    hidden: {
      type: "(...where: (Band | 'print' | null | undefined)[]) => string",
      doc: [
        'Hides an element at these breakpoints, in a range, or on paper.',
        example('hidden', base.name),
        example('hidden', { from: middle.name }),
      ],
    },
    visible: {
      type: '(...where: (Band | null | undefined)[]) => string',
      doc: [
        'Hides an element everywhere but at these breakpoints, or in this range.',
        example('visible', { from: middle.name }),
      ],
    },
    classes: {
      type: 'Classes<GridClass>',
      doc: [
        'Returns the text as it is, once each class in it is known to exist.',
        `@example classes('${showCall(plan, 'col', spans).result}')`,
      ],
    },
    media: {
      type: 'Media<Breakpoint>',
      doc: ["The stylesheet's own media queries.", `@example matchMedia(media.from('${middle.name}'))`],
    },
    imageSizes: {
      type: "(\n  span: ResponsiveImageSpan,\n  options?: { readonly container?: Breakpoint | 'fluid' | null | undefined } | null,\n) => string",
      doc: [
        'The `sizes` of an image that fills a column, in a row directly inside a container.',
        `@example <img sizes={${showCall(plan, 'imageSizes', spans).code}} />`,
      ],
    },
    valueBasedOnSize: {
      type: 'ValueBasedOnSize<Breakpoint>',
      doc: [
        'The value of the nearest breakpoint at or below the current one, else the nearest above.',
        'On a server or in a test, pass a breakpoint or a width in px as the second argument.',
        example('valueBasedOnSize', { [base.name]: 64, [middle.name]: 42 }, middle.name),
      ],
    },
    breakpoint: {
      type: 'BreakpointStore<Breakpoint>',
      doc: [
        'The current breakpoint. Without `matchMedia` it is the base.',
        '@example const unsubscribe = breakpoint.subscribe((name) => console.log(name));',
      ],
    },
    breakpointIn: {
      type: '(view: MediaWindow) => BreakpointStore<Breakpoint>',
      doc: ['The current breakpoint of an iframe or a popup.', '@example breakpointIn(popup).get()'],
    },
    prefixBasedOnWidth: {
      type: `(width: number) => Exclude<Breakpoint, '${base.name}'> | ''`,
      doc: [
        "The breakpoint at a width in px, as class names spell it: `''` for the base.",
        example('prefixBasedOnWidth', width),
      ],
    },
    maxWidthNonFluid: {
      type: '(width: number) => number',
      doc: [
        'The width in px of a container, in a viewport of this width.',
        ...(hasPlainLimit ? [example('maxWidthNonFluid', width)] : []),
      ],
    },
  };
}
