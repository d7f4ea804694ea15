import type { Claim } from './data.js';
import { reject } from './reject.js';
import { classTables } from './series.js';
import type { Merge } from './types.js';

/** One class of the grid. */
interface Known {
  /** `'mx-md-3'` */
  readonly name: string;
  readonly claim: Claim;
  /** What it sets, and where: `['md margin-inline-start', 'md margin-inline-end']`. */
  readonly settings: readonly string[];
  /** The classes of its family with its breakpoint and value, in the sheet's order: `m-md-3`, `mx-md-3` and so on. */
  readonly siblings: readonly Known[];
}

/** The class that has the last word on each setting. */
type Winners = Map<string, Known>;

/** Makes `merge`, from the claims of each family. */
export function createMerge(families: readonly (readonly Claim[])[]): Merge {
  let byName: Map<string, Known> | undefined;
  return (...lists) => {
    byName ??= listKnown(families);
    const winners: Winners = new Map();
    const kept: string[] = [];
    for (const name of wordsOf(lists).reverse()) {
      const known = byName.get(name);
      if (known) kept.push(...settle(known, winners).reverse());
      else if (name) kept.push(name);
    }
    return kept.reverse().join(' ');
  };
}

function wordsOf(lists: readonly unknown[]): string[] {
  let text = '';
  for (const list of lists) {
    if (list) text += ` ${typeof list === 'string' ? list : reject(list, 'merge', ['a string of classes'])}`;
  }
  return text.split(/\s+/);
}

/** What is left of a class beside the later ones: itself, nothing, or narrower classes for the rest of its work. */
function settle(known: Known, winners: Winners): string[] {
  const open = known.settings.filter((setting) => !winners.has(setting));
  if (!open.length) return [];
  const wouldWin = known.settings.some(
    (setting) => (winners.get(setting)?.claim.rank ?? Infinity) <= known.claim.rank,
  );
  const left = (wouldWin && splitInto(open, known.siblings)) || [known];
  for (const part of left) {
    for (const setting of part.settings) if (!winners.has(setting)) winners.set(setting, part);
  }
  return left.map(({ name }) => name);
}

/** The classes that together set exactly these settings, if there are such. */
function splitInto(settings: readonly string[], candidates: readonly Known[]): Known[] | undefined {
  const open = new Set(settings);
  const parts = candidates.filter((part) => {
    const fits = part.settings.every((setting) => open.has(setting));
    if (fits) for (const setting of part.settings) open.delete(setting);
    return fits;
  });
  return open.size ? undefined : parts;
}

function listKnown(families: readonly (readonly Claim[])[]): Map<string, Known> {
  const byName = new Map<string, Known>();
  for (const claims of families) {
    const siblingsOf: Record<string, Known[]> = {};
    for (const claim of claims) {
      classTables(claim.series).forEach((table, index) => {
        const breakpoint = claim.series.breakpoints[index];
        for (const [value, name] of Object.entries(table)) {
          const settings = claim.sets?.map((property) => `${breakpoint} ${property}`) ?? [name];
          const siblings = siblingsOf[`${breakpoint} ${value}`] ?? [];
          const known = { name, claim, settings, siblings };
          siblings.push(known);
          siblingsOf[`${breakpoint} ${value}`] = siblings;
          byName.set(name, known);
        }
      });
    }
  }
  return byName;
}
