import { defineGrid } from 'gridwright';

export default defineGrid({
  gutter: 24,
  gutterY: 24,
  vars: { headline: { xs: '2.25rem', lg: '3.75rem' } },
  output: { inspector: true },
});
