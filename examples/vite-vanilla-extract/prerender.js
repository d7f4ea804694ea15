// Puts the page's markup in the built HTML, so that it shows without JavaScript.
import { readFileSync, writeFileSync } from 'node:fs';
import { page } from './.prerender/page.js';

const shell = readFileSync('dist/index.html', 'utf8');
writeFileSync(
  'dist/index.html',
  shell.replace('<!-- page -->', () => page),
);
