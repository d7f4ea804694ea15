import type { Family } from './family.js';
import { keywordSet } from './keyword-set.js';

const edges = { start: 'flex-start', end: 'flex-end', center: 'center' };
const spread = { between: 'space-between', around: 'space-around' };
const crossAxis = { ...edges, baseline: 'baseline', stretch: 'stretch' };

export const align = {
  feature: 'align',
  important: 'configured',
  sets: [
    keywordSet('justify-content', 'justify-content', { ...edges, ...spread, evenly: 'space-evenly' }),
    keywordSet('align-items', 'align-items', crossAxis),
    keywordSet('align-self', 'align-self', { auto: 'auto', ...crossAxis }),
  ],
} as const satisfies Family;

export const flex = {
  feature: 'flex',
  optIn: true,
  important: 'configured',
  sets: [
    keywordSet('flex', 'flex', { fill: 'auto' }),
    keywordSet('flex', 'flex-direction', {
      row: 'row',
      column: 'column',
      'row-reverse': 'row-reverse',
      'column-reverse': 'column-reverse',
    }),
    keywordSet('flex', 'flex-grow', { 'grow-0': '0', 'grow-1': '1' }),
    keywordSet('flex', 'flex-shrink', { 'shrink-0': '0', 'shrink-1': '1' }),
    keywordSet('flex', 'flex-wrap', { wrap: 'wrap', nowrap: 'nowrap', 'wrap-reverse': 'wrap-reverse' }),
    keywordSet('align-content', 'align-content', { ...edges, ...spread, stretch: 'stretch' }),
  ],
} as const satisfies Family;
