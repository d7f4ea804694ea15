import type { Grid } from '../grid/grid.js';
import { fileHead } from '../text/banner.js';
import { printMixins } from './print-mixins.js';
import { printVariables } from './print-variables.js';

export const sassFileName = '_grid.scss';

/** A Sass partial that prints no CSS, with the grid under the names that Bootstrap 5 gives it. */
export function printSass(grid: Grid): string {
  const sections = [`${fileHead(sassFileName)}@use 'sass:map';`, printVariables(grid), printMixins(grid)];
  return `${sections.join('\n\n')}\n`;
}
