import { type Grid, namesOf } from '../../core/grid/grid.js';

/**
 * The version of Bootstrap that a grid is there to replace, if it comes from the preset for 3 or 4. The old
 * stylesheet, which defines the old names, is then on its way out. A preset is plain data that users edit, so
 * this goes by what sets each one apart.
 */
export function olderBootstrapOf({ breakpoints, features, varPrefix }: Grid): 3 | 4 | undefined {
  if (varPrefix === 'bs-') return undefined;
  if (breakpoints.some(({ name, width }) => name === 'md' && width === '992px')) return 3;
  if (features.has('reset')) return undefined;
  const names = namesOf(breakpoints).join();
  if (names === 'xs,sm,md,lg') return 3;
  return names === 'xs,sm,md,lg,xl' && features.has('spacing') ? 4 : undefined;
}
