// What real pages have in place of a `div` in a block: other elements, other parents, and a reset.
import { readPackageFile } from './project.js';

const source = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='1600' height='900'/%3E`;
export const image = (attributes = '') => `<img ${attributes} src="${source}" width="1600" height="900">`;

const holding =
  (tag, inside = 'x', own = '') =>
  (attributes) =>
    `<${tag} ${attributes} ${own}>${inside}</${tag}>`;

/** Markup from attributes, by kind. */
export const elements = {
  div: holding('div'),
  img: image,
  video: holding('video', '', 'width="1600" height="900"'),
  picture: holding('picture', image()),
  button: holding('button'),
  input: (attributes) => `<input ${attributes}>`,
  select: holding('select', '<option>x'),
  table: holding('table', '<tr><td>x'),
  list: holding('ul', '<li>x'),
  figure: holding('figure'),
  fieldset: holding('fieldset'),
  details: holding('details', '<summary>x</summary>'),
  link: holding('a', 'x', 'href="#"'),
  span: holding('span'),
  custom: holding('x-part'),
};

/** Those that the browser hides. */
export const hiddenElements = {
  dialog: holding('dialog'),
  popover: holding('div', 'x', 'popover'),
  hiddenLink: holding('a', 'x', 'hidden'),
  template: holding('template'),
};

/** The style of a parent, by kind. */
export const parents = {
  block: '',
  flexRow: 'display:flex',
  flexColumn: 'display:flex;flex-direction:column',
  flexCentred: 'display:flex;flex-direction:column;align-items:center',
  grid: 'display:grid',
  gridCentred: 'display:grid;place-items:center',
  // It needs the least width, as the manual says.
  shrinking: 'display:inline-block;min-width:100%',
};

const preflight = readPackageFile('tailwindcss/preflight.css');
export const resets = {
  none: '',
  preflight,
  layeredPreflight: `@layer base { ${preflight} }`,
  reboot: readPackageFile('bootstrap/dist/css/bootstrap-reboot.min.css'),
};
