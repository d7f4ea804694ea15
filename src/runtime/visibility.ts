import { className } from './class-name.js';
import type { Bands } from './data.js';
import { reject } from './reject.js';

/** A run of breakpoints, by index in their scale. An open end is infinite. */
type Run = [scale: readonly string[], start: number, end: number];

/** Makes `hidden`. */
export function createHidden(bands: Bands): (...targets: unknown[]) => string {
  return (...targets) =>
    spell(
      bands,
      present(targets).flatMap((target) => {
        if (target === 'print') return target;
        const [scale, start, end] = locate(bands, target);
        if (start < 0) return `below-${scale[end]}`;
        return end > scale.length ? `from-${scale[start]}` : scale.slice(start, end);
      }),
    );
}

/** Makes `visible`, which gives the classes that hide an element everywhere else. */
export function createVisible(bands: Bands): (...targets: unknown[]) => string {
  return (...given) => {
    const targets = present(given);
    const runs = targets.map((target) => locate(bands, target));
    const [scale, start, end] = runs[0] ?? [bands.scales[0] ?? [], 0, 0];
    if (targets.length === 1 && typeof targets[0] === 'object') {
      return spell(bands, [
        start >= 0 && `below-${scale[start]}`,
        end < scale.length && `from-${scale[end]}`,
      ]);
    }
    // No class can say "hidden unless the viewport is this or the row is that".
    const stranger = runs.findIndex((run) => run[0] !== scale);
    if (stranger >= 0) reject(targets[stranger], 'a breakpoint of the same kind', scale);

    const isHidden = (index: number): boolean =>
      !runs.some(([, from, below]) => from <= index && index < below);
    return spell(bands, [
      isHidden(-1) && `below-${scale[0]}`,
      ...scale.filter((_, index) => isHidden(index)),
    ]);
  };
}

/** Leaves out `null`, `undefined`, and a range with neither end. */
function present(targets: unknown[]): unknown[] {
  return targets
    .flat()
    .filter((target) =>
      (typeof target === 'object' ? Object.values(target ?? {}) : [target]).some((part) => part != null),
    );
}

function locate({ scales }: Bands, target: unknown): Run {
  const isRange = typeof target === 'object';
  const { from, below, ...others } = (isRange ? target : { from: target }) as Record<
    string,
    string | undefined
  >;
  for (const key in others) reject(key, 'a range', ['from', 'below']);

  const edge = (from ?? below) as string;
  const scale = scales.find((names) => names.includes(edge)) ?? reject(edge, 'a breakpoint', scales.flat());
  const start = scale.indexOf(from as string);
  if (!isRange) return [scale, start, start + 1];
  const end = below == null ? Infinity : scale.indexOf(below);
  return end > start ? [scale, start, end] : reject(below, 'a range', scale.slice(start + 1));
}

/** Puts class endings in breakpoint order, once each. Nothing is below the base, so it has no such class. */
function spell({ stem, scales }: Bands, endings: unknown[]): string {
  return [...scales.flat().flatMap((name) => [`below-${name}`, name, `from-${name}`]), 'print']
    .filter((ending, index) => index && endings.includes(ending))
    .map((ending) => className(stem, '', ending))
    .join(' ');
}
