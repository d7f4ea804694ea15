import type { ClassSet, Family } from './family.js';

const sides = {
  '': '',
  x: '-inline',
  y: '-block',
  t: '-top',
  e: '-inline-end',
  b: '-bottom',
  s: '-inline-start',
};

export const spacing = {
  feature: 'spacing',
  optIn: true,
  important: 'configured',
  sets: [...sideSets('m', 'margin', ['<spacer>', 'auto']), ...sideSets('p', 'padding', ['<spacer>'])],
} as const satisfies Family;

type Side = keyof typeof sides;

function sideSets<Initial extends string, Word extends string>(
  initial: Initial,
  property: string,
  values: Word[],
): { stem: `${Initial}${Side}`; at: ['viewport']; values: Word[]; styles: ClassSet['styles'] }[] {
  return (Object.keys(sides) as Side[]).map((side) => ({
    stem: `${initial}${side}`,
    at: ['viewport'],
    values,
    styles: (spacer, grid) => {
      const length = grid.spacers.get(spacer) ?? 'auto';
      return { declarations: { [property + sides[side]]: length === '0px' ? '0' : length } };
    },
  }));
}
