import type { Family } from './family.js';

export const display = {
  feature: 'display',
  optIn: true,
  important: 'configured',
  sets: [
    {
      stem: 'd',
      at: ['viewport', 'print'],
      values: [
        'inline',
        'inline-block',
        'block',
        'grid',
        'inline-grid',
        'table',
        'table-row',
        'table-cell',
        'flex',
        'inline-flex',
        'none',
      ],
      styles: (keyword) => ({ declarations: { display: `${keyword}` } }),
    },
  ],
} as const satisfies Family;
