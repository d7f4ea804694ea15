import type { AtRule, Helpers, Node, Root } from 'postcss';
import { InputError } from '../../node/files/input-error.js';
import { expandGrids } from './at-grid/expand-grid.js';
import { expandCustomMedia } from './expand-custom-media.js';
import { expandSheet } from './expand-sheet.js';
import { findUses, type Uses } from './find-uses.js';
import type { FoundGrid, GridSource } from './grid-source.js';
import { isTurbopack } from './hosts.js';
import { reportFault } from './report-fault.js';

/** Early on, what other plugins have yet to fill in is left for later. */
type Moment = 'before imports' | 'early' | 'late';

type Expander = (root: Root, helpers: Helpers, moment: Moment) => Promise<void>;

/** Makes the function that expands one stylesheet. It may be called again as other plugins add to it. */
export function createExpander(source: GridSource): Expander {
  const ownMediaNames = new Set<string>();
  let loading: Promise<FoundGrid | undefined> | undefined;
  let hasWarned = false;

  return async (root, helpers, moment) => {
    const found = findUses(root, ownMediaNames);
    if (!found) return;
    loading ??= source(helpers.result).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      reportFault(error, root, found, helpers);
      return undefined;
    });
    const { compiled, warnings = [] } = (await loading) ?? {};
    if (!compiled) return;

    const { queries, grids, sheets } = readyAt(moment, found, root);
    const changed = queries.filter((atRule) => {
      const { params } = atRule;
      expandCustomMedia(atRule, compiled.grid, ownMediaNames);
      return atRule.params !== params;
    });
    const first = sheets[0] ?? grids[0]?.[0] ?? changed[0];
    if (first && !hasWarned) {
      for (const text of warnings) {
        // Turbopack shows what a plugin prints, and drops its warnings.
        if (isTurbopack()) console.warn(`gridwright: ${helpers.result.opts.from}: ${text}`);
        else first.warn(helpers.result, text);
      }
      hasWarned = true;
    }
    expandGrids(grids, compiled, helpers);
    for (const atRule of sheets) expandSheet(atRule, compiled, helpers);
  };
}

function readyAt(moment: Moment, uses: Uses, root: Root): Uses {
  if (moment === 'late') return uses;
  // A file that is yet to be imported may define a media name that would win over ours.
  const awaitsImport = moment === 'before imports' && root.some((node) => isAtRule(node, /^import$/i));
  return {
    sheets: uses.sheets,
    queries: awaitsImport ? [] : uses.queries,
    grids: uses.grids.filter((atRules) => !atRules.some(awaitsMixin)),
  };
}

const mixin = /^(?:(?:define-|add-)?mixin|include)$/;

/** It has a variable in it, stands in a mixin, or stands beside one that may bring more `@grid`s. */
function awaitsMixin(atRule: AtRule): boolean {
  const isInMixin = ({ parent }: Node): boolean =>
    parent !== undefined && (isAtRule(parent as Node, mixin) || isInMixin(parent as Node));
  return (
    atRule.params.includes('$') || isInMixin(atRule) || !!atRule.parent?.some((node) => isAtRule(node, mixin))
  );
}

function isAtRule(node: Node, name: RegExp): boolean {
  return node.type === 'atrule' && name.test((node as AtRule).name);
}
