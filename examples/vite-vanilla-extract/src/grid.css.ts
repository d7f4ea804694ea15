import { createGrid } from 'gridwright/vanilla-extract';

export const { container, row, col, breakpoint, responsive, vars } = createGrid(
  { layout: 'gap', gutter: 24, gutterY: 24, vars: { headline: { xs: '2.25rem', lg: '3.75rem' } } },
  { scoped: true },
);
