import { col, container, row } from '../generated/grid';
import { BreakpointNote } from './breakpoint-note';

const loaves = [
  ['Country white', 'A long, cold rise and a dark crust.'],
  ['Rye and caraway', 'Dense and sour, and better on its second day.'],
  ['Seeded spelt', 'Sunflower, flax and sesame, inside and out.'],
];

// A server component: the helpers run here, and the browser gets plain class names.
export default function Page() {
  return (
    <main className={container()}>
      <header className={row({ align: 'end' })}>
        <div id="lead" className={col({ md: 8 })}>
          <p className="eyebrow">Next, App Router</p>
          <h1>Out of the oven at seven, gone by noon</h1>
        </div>
        <div id="aside" className={col({ md: 4 }, { hidden: { below: 'md' } })}>
          Three loaves, every day but Monday. <BreakpointNote />
        </div>
      </header>
      <div id="cards" className={row()}>
        {loaves.map(([name, text]) => (
          <article key={name} className={col({ sm: 6, lg: 4 })}>
            <div className="card">
              <h2>{name}</h2>
              <p>{text}</p>
            </div>
          </article>
        ))}
      </div>
    </main>
  );
}
