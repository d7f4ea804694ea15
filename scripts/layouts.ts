// The samples of docs/layouts.md, for their pictures and their tests.
import { readFileSync } from 'node:fs';
import type { GridConfig } from '../src/index.js';

const page = readFileSync(new URL('../docs/layouts.md', import.meta.url), 'utf8');

export const widths = [375, 800, 1400];

export const config: GridConfig = new Function(`return ${/defineGrid(\(.*?\n\}\));/s.exec(page)?.[1]}`)();

const picture = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="400"><path d="M0 0h1600v400H0z" fill="#fde3b8"/>
  <circle cx="1100" cy="250" r="110" fill="#f4a259"/><path d="M0 270h1600v130H0z" fill="#3d6f94"/></svg>`,
)}`;

/** Each sample's markup, by the name of its picture. */
export const samples: Record<string, string> = Object.fromEntries(
  [...page.matchAll(/^```html\n(.*?)^```\n\n!\[.*?\]\(layouts\/([\w-]+)\.png\)/gms)].map(
    ([, html = '', name]) => [name, html.replace('harbour.jpg', picture)],
  ),
);
