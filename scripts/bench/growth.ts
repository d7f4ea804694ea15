// How time and memory grow from an input of a usual size to one ten times as large.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { coldBuild } from './builds.js';
import { cli, compare, peers, runNode, type Sample, show, workFolder } from './measure.js';
import { samplePage } from './page.js';

/** Some work on an input of one size. */
export interface Load {
  /** A new process, by `runNode`. */
  readonly run: () => Sample;
  /** Asked for after the runs. */
  readonly bytes: () => number;
}

/**
 * A row of the growth table. `loadAt` gives the work at a scale: 0 for the least input, whose cost the rates
 * leave out, 1 for the usual size, and 10.
 */
export async function growthRow(work: string, loadAt: (scale: 0 | 1 | 10) => Load): Promise<string[]> {
  const [least, usual, large] = [loadAt(0), loadAt(1), loadAt(10)];
  const [floor, usualSample, largeSample] = await compare(5, least.run, usual.run, large.run);
  const cells = (load: Load, sample: Required<Sample>): string[] => {
    const megabytes = load.bytes() / 1e6;
    const rate = (key: keyof Sample): string => ((sample[key] - floor[key]) / megabytes).toFixed(1);
    const cost = show({ ...sample, milliseconds: sample.ownMilliseconds });
    return [`${Number(megabytes.toPrecision(2))} MB`, cost, rate('ownMilliseconds'), rate('megabytes')];
  };
  const after = cells(large, largeSample);
  return [work, ...cells(usual, usualSample).map((before, index) => `${before} → ${after[index]}`)];
}

/** A site in three equal parts: one long page, one page on a single line, and many pages of 20 KB. */
function siteOf(bytes: number): Record<string, string> {
  const page = (size: number, lineEnd: string): string => samplePage(size || 1, lineEnd, bytes ? 20 : 1);
  const short = page(20_000, '\n');
  const shortPages = Array.from({ length: bytes / 3 / 20_000 }, (_, index) => [`site/${index}.html`, short]);
  return {
    'site/long.html': page(bytes / 3, '\n'),
    'site/one-line.html': page(bytes / 3, ''),
    ...Object.fromEntries(shortPages),
  };
}

const cssForEachPage = `import { readdirSync, readFileSync } from 'node:fs'; import { compileGrid } from 'gridwright';
  const { cssFor } = compileGrid();
  for (const name of readdirSync('site')) cssFor(readFileSync('site/' + name, 'utf8'));`;

export async function pageGrowth(): Promise<string[][]> {
  const commands: [name: string, args: string[], exitCode: number][] = [
    ['cssFor', ['css-for.js'], 0],
    ['inline', [cli, 'inline', 'site'], 0],
    ['inline --shared', [cli, 'inline', '--shared', 'site'], 0],
    ['check', [cli, 'check', 'site'], 1],
    ['check --fix', [cli, 'check', '--fix', 'site'], 1],
  ];
  const rows: string[][] = [];
  for (const [name, args, exitCode] of commands) {
    const loadAt = (scale: number): Load => {
      const bytes = scale * 3_000_000;
      const files = { ...siteOf(bytes), 'css-for.js': cssForEachPage };
      // Written anew for each run, since the last may have filled or fixed the pages.
      return { run: () => runNode(workFolder('pages', files), args, exitCode), bytes: () => bytes };
    };
    rows.push(await growthRow(`\`${name}\``, loadAt));
  }
  return rows;
}

/** The size is that of the output. The largest grid is the largest that a config allows. */
export async function buildGrowth(): Promise<string[][]> {
  const shapes = { 0: [1, 1], 1: [36, 6], 10: [120, 24] } as const;
  const loadAt = (scale: keyof typeof shapes): Load => {
    const [columns, count] = shapes[scale];
    const widths = (name: string): object =>
      Object.fromEntries(Array.from({ length: count }, (_, index) => [name + index, index * 80]));
    const config = JSON.stringify({ columns, breakpoints: widths('b'), rowBreakpoints: widths('r') });
    const output = join(peers, `work/growth-${scale}/generated`);
    return {
      run: coldBuild(`growth-${scale}`, config),
      bytes: () => readdirSync(output).reduce((sum, name) => sum + statSync(join(output, name)).size, 0),
    };
  };
  return [await growthRow('`build`', loadAt)];
}
