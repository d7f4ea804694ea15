import { buildSync } from 'esbuild';
import { launchChromium } from '../browsers.js';
import { compare, root, type Sample, versus } from './measure.js';

export async function againstKeptLists(): Promise<string[]> {
  const contents = `import { valueBasedOnSize } from './generated/grid.ts';
    const lists = [576, 768, 992, 1200].map((width) => matchMedia('(min-width: ' + width + 'px)'));
    const time = (call) => () => {
      const start = performance.now();
      for (let index = 0; index < 100_000; index++) if (call() !== 1) throw new Error('A wrong answer');
      return (performance.now() - start) / 100_000;
    };
    window.ours = time(() => valueBasedOnSize({ xs: 0, sm: 1, lg: 2 }));
    window.theirs = time(() => lists[0].matches + lists[1].matches + lists[2].matches + lists[3].matches);`;
  const [script] = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  const browser = await launchChromium();
  try {
    // At sm, where it has to read every list.
    const page = await browser.newPage({ viewport: { width: 600, height: 600 } });
    await page.addScriptTag({ content: script?.text ?? '' });
    const run = (name: string) => async (): Promise<Sample> => ({
      milliseconds: await page.evaluate<number>(`${name}()`),
    });
    const samples = await compare(11, run('ours'), run('theirs'));
    return versus('`valueBasedOnSize` in Chromium', 'Four kept `MediaQueryList`s', samples, 3);
  } finally {
    await browser.close();
  }
}
