import { col, container, row, vars } from './generated/grid.js';

const crossings = [
  ['07:15', 'To the north pier, calling at the lighthouse.'],
  ['12:40', 'Straight across; bicycles go free.'],
  ['18:05', 'The last boat home, weather allowing.'],
];

export const theme = `
  body { margin: 0; background: #eaf4f6; color: #0c3140; font: 17px/1.5 system-ui, sans-serif }
  header { padding-block: ${vars.masthead} 48px }
  h1 { margin: 0; font-size: ${vars.headline}; line-height: 1.1; letter-spacing: -.03em }
  article { padding: 8px 24px; border-radius: 4px; background: #0c3140; color: #eaf4f6 }
  h2 { color: #7fe0d4; font-variant-numeric: tabular-nums }`;

export function renderBody() {
  const cards = crossings.map(
    ([time, text]) => `<article class="${col({ sm: 6, lg: 4 })}"><h2>${time}</h2><p>${text}</p></article>`,
  );
  return `
    <main class="${container()}">
      <header class="${row({ align: 'end' })}">
        <h1 id="lead" class="${col({ md: 8 })}">Today's crossings to the island</h1>
        <div id="aside" class="${col({ md: 4 }, { hidden: { below: 'md' } })}">One request, and no script.</div>
      </header>
      <div id="cards" class="${row()}">${cards.join('')}</div>
    </main>`;
}
