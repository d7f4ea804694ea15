// How time and memory grow with the input. Each rate leaves out the cost of the same command on the least input.
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { coldBuild } from './builds.js';
import { cli, compare, peers, runNode, type Sample, show, workFolder } from './measure.js';
import { samplePage } from './page.js';

const sizes = [100_000, 1_000_000, 3_000_000, 10_000_000];

function growthRow(work: string, bytes: number, sample: Required<Sample>, floor: Required<Sample>): string[] {
  const perMegabyte = (key: keyof Sample): string => ((sample[key] - floor[key]) / (bytes / 1e6)).toFixed(1);
  // Below half a megabyte, the difference from the floor is lost in the noise.
  const rates = bytes < 500_000 ? ['', ''] : [perMegabyte('ownMilliseconds'), perMegabyte('megabytes')];
  return [
    work,
    `${Number((bytes / 1e6).toPrecision(2))} MB`,
    show({ ...sample, milliseconds: sample.ownMilliseconds }),
    ...rates,
  ];
}

export async function pageGrowth(): Promise<string[][]> {
  const folder = workFolder('pages', {
    'css-for.js': `import { readFileSync } from 'node:fs'; import { compileGrid } from 'gridwright';
      compileGrid().cssFor(readFileSync(process.argv[2], 'utf8'));`,
  });
  const commands: [name: string, args: string[], exitCode: number][] = [
    ['`cssFor`', ['css-for.js'], 0],
    ['`inline`', [cli, 'inline'], 0],
    ['`check`', [cli, 'check'], 1],
  ];
  const rows: string[][] = [];
  for (const [name, args, exitCode] of commands) {
    for (const lineEnd of ['\n', '']) {
      const runs = [1, ...sizes].map((bytes) => {
        const page = samplePage(bytes, lineEnd, bytes === 1 ? 1 : 100);
        return () => {
          writeFileSync(join(folder, 'page.html'), page);
          return runNode(folder, [...args, 'page.html'], exitCode);
        };
      });
      const [floor, ...samples] = (await compare(7, ...runs)) as [Required<Sample>, ...Required<Sample>[]];
      rows.push(
        ...samples.map((sample, index) =>
          growthRow(lineEnd ? name : `${name}, one line`, sizes[index] ?? 0, sample, floor),
        ),
      );
    }
  }
  return rows;
}

export async function buildGrowth(): Promise<string[][]> {
  const widths = (name: string, count: number): object =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [name + index, index * 80]));
  const shapes = [
    [1, 1],
    [30, 6],
    [60, 12],
    [120, 12],
    [120, 24],
  ] as const;
  const runs = shapes.map(([columns, count], index) =>
    coldBuild(
      `growth-${index}`,
      JSON.stringify({ columns, breakpoints: widths('b', count), rowBreakpoints: widths('r', count) }),
    ),
  );
  const samples = await compare(7, ...runs);
  return samples.slice(1).map((sample, index) => {
    const output = join(peers, `work/growth-${index + 1}/generated`);
    const bytes = readdirSync(output).reduce((sum, name) => sum + statSync(join(output, name)).size, 0);
    const [columns, count] = shapes[index + 1] ?? [];
    return growthRow(
      `\`build\`, ${columns} columns, ${count} + ${count} breakpoints`,
      bytes,
      sample,
      samples[0] as Required<Sample>,
    );
  });
}
