import type { Box } from '../page/box.js';
import type { Survey } from '../survey.js';
import { type Ranked, winner } from './classes.js';
import { gutterByClass, gutterOf } from './gutter.js';
import { hasOtherWidth, hasStraySpan, type Layout, namedWidth, type Slot } from './slot.js';

/** What the classes say of each child of a row. */
export function layOutRow(row: Box, children: readonly Box[], survey: Survey): Layout {
  const { columns } = survey.breakpoint;
  const isGap = survey.grid.layout === 'gap';
  const room = row.innerWidth();
  const gap = isGap ? gutterOf(row, room, survey) : 0;
  const rowCols = survey.inForceInside(row)['row-cols'];
  const isUnknown = hasStraySpan(row.classes.others, survey);

  const widthOf = (span: Ranked | undefined, box: Box): number => {
    if (!span) return box.classes.column ? room : Number.NaN;
    if (typeof span.value === 'number') {
      const share = span === rowCols ? 1 / span.value : Math.min(span.value / columns, 1);
      return (room + gap) * share - gap;
    }
    const named = namedWidth(span, survey);
    if (!named) return Number.NaN;
    return Math.min(room, survey.toPixels(named, box, room) + (isGap ? 0 : gutterOf(box, room, survey)));
  };

  const slots = children.map((box): Slot => {
    const inForce = survey.inForce(box);
    const span = winner(inForce.col, rowCols);
    // An element that is a row as well has one gutter for both roles.
    const ownGutter = isGap ? gutterByClass(inForce, survey) : undefined;
    const isUnsaid =
      isUnknown ||
      hasOtherWidth(box, inForce, survey) ||
      (ownGutter !== undefined && survey.toPixels(ownGutter, box, room) !== gap);
    return {
      box,
      inForce,
      by: isUnsaid ? undefined : (span ?? box.classes.column),
      width: isUnsaid ? Number.NaN : widthOf(span, box),
      offset: ((room + gap) * Math.min(Number(inForce.offset?.value ?? 0), columns - 1)) / columns,
    };
  });
  return { room, gap, slots };
}

/** Whether a class gives it side margins besides an offset: `mx-2`, or `row`. */
export function hasMarginClass({ inForce }: Slot): boolean {
  return Boolean(inForce.m || inForce.mx || inForce.ms || inForce.me || inForce.row || inForce.container);
}
