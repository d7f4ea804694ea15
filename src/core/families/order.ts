import { mostColumns } from '../grid/grid.js';
import type { Family } from './family.js';

export const order = {
  feature: 'order',
  important: 'configured',
  sets: [
    {
      stem: 'order',
      at: ['viewport', 'row'],
      values: ['first', '<0..columns>', 'last'],
      styles: (place, grid) => {
        if (place === 'first') return { declarations: { order: '-1' } };
        return { declarations: { order: `${place === 'last' ? mostColumns(grid) + 1 : place}` } };
      },
    },
  ],
} as const satisfies Family;
