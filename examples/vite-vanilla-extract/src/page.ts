import { col, container, row } from './grid.css.js';
import { card, eyebrow, headline, masthead } from './page.css.js';

const sights = [
  ['Orion', 'Three stars in a row, and a nebula hanging below them.'],
  ['The Pleiades', 'A smudge from the corner of the eye; seven points head on.'],
  ['Andromeda', 'Another galaxy, with no lens needed on a dark night.'],
];

const cards = sights.map(
  ([name, text]) =>
    `<article class="${col({ sm: 6, lg: 4 })} ${card}"><h2>${name}</h2><p>${text}</p></article>`,
);

export const page = `
  <main class="${container()}">
    <header class="${row({ align: 'end' })} ${masthead}">
      <div id="lead" class="${col({ md: 8 })}">
        <p class="${eyebrow}">Vite and vanilla-extract</p>
        <h1 class="${headline}">What to look for in the winter sky</h1>
      </div>
      <div id="aside" class="${col({ md: 4 }, { hidden: { below: 'md' } })}">
        Give your eyes twenty minutes. <span id="breakpoint"></span>
      </div>
    </header>
    <div id="cards" class="${row()}">${cards.join('')}</div>
  </main>`;
