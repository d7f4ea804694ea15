import { className } from './class-name.js';
import type { Bands } from './data.js';
import { reject } from './reject.js';
import { toSlots } from './slots.js';

/** Some breakpoints, by index in their scale. A range that is open starts at -1, or ends at `undefined`. */
type Run = [scale: readonly string[], start: number, end?: number];

/** Makes `hidden`. */
export function createHidden(bands: Bands): (...targets: unknown[]) => string {
  return (...targets) =>
    spell(
      bands,
      targets.flat().flatMap((target) => {
        if (target === 'print') return target;
        return locate(bands, target).flatMap(([scale, start, end]) => {
          if (end === undefined) return `from-${scale[start]}`;
          return start < 0 ? `below-${scale[end]}` : scale.slice(start, end);
        });
      }),
    );
}

/** Makes `visible`, which gives the classes that hide an element everywhere else. */
export function createVisible(bands: Bands): (...targets: unknown[]) => string {
  return (...given) => {
    const targets = given.flat().filter((target) => target != null);
    // A field that was left empty is no reason to hide something everywhere.
    if (given.length && given.every((target) => target == null)) return '';
    const runs = targets.flatMap((target) => locate(bands, target));
    const [scale, start, end = Infinity] = runs[0] ?? [bands.scales[0] ?? [], -1];
    if (targets.length === 1 && typeof targets[0] === 'object') {
      return spell(bands, [
        start >= 0 && `below-${scale[start]}`,
        end < scale.length && `from-${scale[end]}`,
      ]);
    }
    // No class can say "hidden unless the viewport is this or the row is that".
    for (const [other, index] of runs) {
      if (other !== scale) reject(other[Math.max(0, index)], 'a breakpoint of the same kind', scale);
    }
    const isHidden = (index: number): boolean =>
      !runs.some(([, from, below = Infinity]) => from <= index && index < below);
    return spell(bands, [
      isHidden(-1) && `below-${scale[0]}`,
      ...scale.filter((_, index) => isHidden(index)),
    ]);
  };
}

/** The run that a name or a range stands for. `null`, `undefined` and a range with neither end have none. */
function locate({ scales }: Bands, target: unknown): Run[] {
  const [from, below] = toSlots(target, ['from', 'below'], 'a range') as string[];
  const edge = from ?? below;
  if (edge === undefined) return [];
  const scale = scales.find((names) => names.includes(edge)) ?? reject(edge, 'a breakpoint', scales.flat());
  const start = scale.indexOf(from as string);
  if (typeof target !== 'object') return [[scale, start, start + 1]];
  if (below === undefined) return [[scale, start]];
  const end = scale.indexOf(below);
  return end > start ? [[scale, start, end]] : reject(below, 'the end of a range', scale.slice(start + 1));
}

/** Puts class endings in breakpoint order, once each. Nothing is below the base, so it has no such class. */
function spell({ stem, scales }: Bands, endings: unknown[]): string {
  return [...scales.flat().flatMap((name) => [`below-${name}`, name, `from-${name}`]), 'print']
    .filter((ending, index) => index && endings.includes(ending))
    .map((ending) => className(stem, '', ending))
    .join(' ');
}
