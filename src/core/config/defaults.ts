import type { GridConfig } from './types.js';

export const defaults = {
  columns: 12,
  gutter: 30,
  gutterY: 0,
  breakpoints: { xs: 0, sm: 576, md: 768, lg: 992, xl: 1200 },
  containerMaxWidths: { sm: 540, md: 720, lg: 960, xl: 1140 },
  layout: 'padding',
  spacers: [0, '.25rem', '.5rem', '1rem', '1.5rem', '3rem'],
  prefix: '',
  varPrefix: 'grid-',
  important: false,
} as const satisfies GridConfig;
