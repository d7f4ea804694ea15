// The entry of `grid.inspector.js`.
import { listClasses } from '../core/families/list-classes.js';
import { type GridData, reviveGrid } from '../core/grid/grid-data.js';
import { audit, type Report } from './audit.js';
import { rankClasses } from './expected/classes.js';
import type { Kind } from './findings/finding.js';
import { createNameJudge } from './findings/unknown-class.js';
import { removeHost } from './host.js';
import { addControls } from './overlay/controls.js';
import { followPage } from './overlay/follow-page.js';
import { Overlay } from './overlay/overlay.js';
import { createSelectorFinder } from './page/selectors.js';
import type { Reference } from './survey.js';

interface Finding {
  readonly kind: Kind;
  readonly message: string;
  readonly selector: string;
}

/** A second copy of the script, as a hot update brings, takes the place of the first. */
const takeOver = 'gridwright:inspector';

export function start(data: GridData): void {
  // A server has no document, and an imitation of one has no fonts, and no boxes to measure.
  if (typeof document === 'undefined' || !document.fonts || typeof matchMedia === 'undefined') return;
  const grid = reviveGrid(data);
  const resolved = { grid, classes: listClasses(grid) };
  const reference: Reference = {
    ...resolved,
    ranked: rankClasses(resolved),
    faultOf: createNameJudge(resolved),
  };
  const overlay = new Overlay(reference);

  const life = new AbortController();
  const { signal } = life;
  dispatchEvent(new Event(takeOver));
  addEventListener(takeOver, () => life.abort(), { signal });
  signal.addEventListener('abort', removeHost);

  const appear = (): void => {
    overlay.refresh();
    addControls(overlay, signal);
    followPage(
      () => audit(reference),
      (report) => overlay.setReport(report),
      signal,
    );
  };
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', appear, { signal });
  else appear();

  const auditNow = (root?: Node): Report => {
    const steps = audit(reference, root);
    let step = steps.next();
    while (!step.done) step = steps.next();
    return step.value;
  };
  Object.assign(globalThis, {
    gridwright: {
      audit(root: unknown = document): Finding[] {
        if (!(root instanceof Node) || !root.isConnected) {
          throw new TypeError(
            `gridwright.audit takes an element that is on the page, and got ${String(root)}`,
          );
        }
        const selectorOf = createSelectorFinder();
        return auditNow(root).faults.map(({ kind, message, element }) => ({
          kind,
          message,
          selector: selectorOf(element),
        }));
      },
      show(): void {
        overlay.setReport(auditNow());
        overlay.toggle(true);
      },
      hide: (): void => overlay.toggle(false),
    },
  });
}
