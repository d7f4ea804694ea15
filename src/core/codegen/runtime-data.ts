// Turns a grid into the plain data that the runtime's factories take.

import type { Bands, Frame, Series, Value } from '../../runtime/data.js';
import type { GridClass } from '../families/list-classes.js';
import { type Breakpoint, type Grid, type Length, namesOf } from '../grid/grid.js';

/** The grid's classes as series, by their stem without the prefix. */
export function seriesByStem(grid: Grid, classes: readonly GridClass[]): Map<string, Series> {
  // What the helpers call the class that is its stem alone.
  const bareValues: Record<string, string> = { col: 'fill', container: grid.breakpoints[0].name };
  const stems = new Map<string, Map<string, Value[]>>();
  for (const { set, step, value } of classes) {
    const steps = stems.get(set.stem) ?? new Map<string, Value[]>();
    const values = steps.get(step.name) ?? [];
    values.push(value === '' ? (bareValues[set.stem] ?? '') : value);
    stems.set(set.stem, steps.set(step.name, values));
  }

  return new Map(
    [...stems].map(([stem, steps]) => {
      const values = [...steps.values()].map(numbersFirst);
      while (values.length > 1 && `${values.at(-1)}` === `${values.at(-2)}`) values.pop();
      const bare = bareValues[stem];
      return [
        stem,
        { stem: grid.prefix + stem, breakpoints: [...steps.keys()], values, ...(bare && { bare }) },
      ];
    }),
  );
}

function numbersFirst(values: Value[]): Value[] {
  return values.sort((left, right) => Number(typeof right === 'number') - Number(typeof left === 'number'));
}

export function bandsOf(grid: Grid): Bands {
  const scales = [namesOf(grid.breakpoints), namesOf(grid.rowBreakpoints)].filter((names) => names.length);
  return { stem: `${grid.prefix}hidden`, scales };
}

/**
 * The `sizes` attribute allows neither percentages nor custom properties. Where a length is not known
 * without them, the image is taken to be larger: no gutter, and no limit on the container.
 */
export function framesOf(grid: Grid): Frame[] {
  return grid.breakpoints.map((breakpoint) => {
    const { columns, gutter } = breakpoint;
    return {
      columns,
      gutter: gutter.css.includes('%') ? 0 : (forSizes(gutter) ?? 0),
      container: containerWidth(breakpoint),
    };
  });
}

function containerWidth({ width, containerMaxWidth }: Breakpoint): number | string {
  const limit = containerMaxWidth && forSizes(containerMaxWidth);
  if (limit === undefined) return '100vw';
  if (typeof limit === 'string') return `min(100vw, ${limit.replaceAll('%', 'vw')})`;
  return width.endsWith('px') && limit <= parseFloat(width) ? limit : `min(100vw, ${limit}px)`;
}

function forSizes({ css }: Length): number | string | undefined {
  if (/var\(/i.test(css)) return undefined;
  return /^[\d.]+px$/.test(css) ? parseFloat(css) : css;
}
