import assert from 'node:assert';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileGrid } from 'gridwright';
import { compare, peers, timeEach, versus } from './measure.js';
import { samplePage } from './page.js';

export async function againstPurgeCss(): Promise<string[]> {
  const { PurgeCSS } = createRequire(join(peers, 'package.json'))('purgecss');
  const grid = compileGrid();
  const page = samplePage(100_000);
  const options = { content: [{ raw: page, extension: 'html' }], css: [{ raw: grid.css({ minify: true }) }] };
  const repeat = (times: number, trim: () => string | Promise<string>) => () =>
    timeEach(times, async (count) => {
      for (let index = 0; index < count; index++) assert((await trim()).includes('.col-md-7'));
    });
  const samples = await compare(
    15,
    repeat(200, () => grid.cssFor(page)),
    repeat(20, async () => (await new PurgeCSS().purge(options))[0].css),
  );
  return versus('`cssFor`, 100 KB page', 'PurgeCSS', samples, 0.05);
}
