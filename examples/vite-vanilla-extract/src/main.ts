import { breakpoint } from './grid.css.js';
import { page } from './page.js';

// The dev server sends an empty body; the build fills it beforehand.
if (!document.querySelector('main')) document.body.innerHTML = page;

breakpoint.subscribe((name) => {
  document.getElementById('breakpoint')?.replaceChildren(`Set for ${name}.`);
});
