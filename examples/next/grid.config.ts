import { defineGrid } from 'gridwright';

export default defineGrid({
  gutter: 24,
  gutterY: 24,
  vars: { headline: { xs: '2.25rem', lg: '3.75rem' }, masthead: { xs: 32, lg: 96 } },
  output: { inspector: true },
});
