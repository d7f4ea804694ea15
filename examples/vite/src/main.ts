import { breakpoint } from '../generated/grid.js';

if (import.meta.env.DEV) import('../generated/grid.inspector.js');

// The layout needs none of this. It only names the breakpoint that the stylesheet is using.
breakpoint.subscribe((name) => {
  document.getElementById('breakpoint')?.replaceChildren(`Set for ${name}.`);
});
