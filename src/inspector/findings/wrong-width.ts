import { customProperty } from '../../core/grid/grid.js';
import { hasMarginClass } from '../expected/columns.js';
import type { Slot } from '../expected/slot.js';
import { differ, intersection, tolerance } from '../page/box.js';
import { type Fault, type LaidOut, px } from './finding.js';
import { explainWidth, limitOn, quote } from './width-cause.js';

/** Columns and cells whose box is not what their classes say. */
export function findWrongWidths(group: LaidOut): Fault[] {
  const faults: Fault[] = [];
  for (const slot of group.slots) {
    const { box, by } = slot;
    if (!by || group.excused.has(box.element)) continue;
    const isFill = by.value === '' && slot.inForce.col === by;
    const message = (isFill ? wrongFill(slot, group) : wrongSpan(slot, group)) ?? lostOffset(slot, group);
    if (message && box.isInFlow() && !box.isDistorted()) {
      faults.push({ kind: 'wrong-width', element: box.element, message });
    }
  }
  return faults;
}

function wrongSpan(slot: Slot, group: LaidOut): string | undefined {
  const { box, width } = slot;
  const actual = box.rect.width;
  if (!differ(actual, width)) return undefined;
  // A cell's margins come out of its tracks, and no box is narrower than its padding.
  const margins = group.role === 'grid' ? box.pixels('margin-left', 'margin-right') : 0;
  const expected = Math.max(width - margins, box.edgeWidth());
  const growsWithContent = box.display.includes('table') && actual > expected;
  if (!differ(actual, expected) || growsWithContent || mayHaveSpanFromCss(slot, group)) return undefined;
  return describe(slot, expected, explainWidth(slot, expected, group));
}

/** `@grid` can give a span that no class shows, to a child that has none, or to the children of its own rows. */
function mayHaveSpanFromCss({ box, by }: Slot, { parent, role, survey }: LaidOut): boolean {
  const isBorrowed = !box.classes.known.some((known) => known === by);
  if (!isBorrowed && (role === 'grid' || parent.classes.names.has('row'))) return false;
  if (!survey.sheets.areReadable(box.element)) return isBorrowed && !limitOn(box);
  if (role === 'grid')
    return survey.ownDeclarations(box, customProperty(survey.grid, 'cell-span')).length > 0;
  return survey
    .ownDeclarations(box, 'width')
    .some(({ value, block }) => block.flexGrow && (isBorrowed || value !== '100%'));
}

/** Content may widen a column that fills, so only one that something holds back is at fault. */
function wrongFill(slot: Slot, { parent, room, gap, slots, survey }: LaidOut): string | undefined {
  const { box } = slot;
  const cause = box.style.flexGrow === '0' ? 'it has flex-grow: 0' : limitOn(box, 'max-width');
  if (!cause || survey.inForce(parent).flex || !parent.style.flexDirection.startsWith('row'))
    return undefined;

  const line = slots.filter(
    (other) => other === slot || (other.box.isInFlow() && intersection(box, other.box)[1] > 0),
  );
  const isFill = ({ by }: Slot): boolean => by?.value === '';
  const taken = line.reduce(
    (sum, other) =>
      sum +
      gap +
      other.box.pixels('margin-left', 'margin-right') +
      (isFill(other) ? 0 : other.box.rect.width),
    -gap,
  );
  const expected = (room - taken) / line.filter(isFill).length;
  return box.rect.height && box.rect.width < expected - tolerance
    ? describe(slot, expected, cause)
    : undefined;
}

function lostOffset(slot: Slot, { parent, survey }: LaidOut): string | undefined {
  const { box, offset, inForce } = slot;
  if (offset <= tolerance || hasMarginClass(slot) || box.pixels('margin-left', 'margin-right'))
    return undefined;
  const side = parent.style.direction === 'rtl' ? 'margin-right' : 'margin-left';
  const rule = survey.ownDeclarations(box, side, 'margin-inline-start').at(-1);
  return `${inForce.offset?.name} should leave ${px(offset)} before it and leaves none${rule ? `; it has ${quote(rule)}` : ''}`;
}

function describe({ box, by, inForce }: Slot, expected: number, cause: string | undefined): string {
  const isOwn = box.classes.known.some((known) => known === by);
  const subject = isOwn ? by?.name : `a child of ${by?.name}`;
  const when = isOwn && inForce[by?.set.stem ?? ''] !== by ? ` below ${by?.step.name}` : '';
  return `${subject} should be ${px(expected)} wide${when} and is ${px(box.rect.width)}${cause ? `; ${cause}` : ''}`;
}
