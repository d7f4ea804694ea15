import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, compare, runNode, versus, workFolder } from './measure.js';
import { sitePage } from './page.js';

const pageCount = 1500;

export async function againstTailwindScanner(): Promise<string[]> {
  const pages = Array.from({ length: pageCount }, (_, index) => [
    `site/section-${index % 30}/page-${index}.html`,
    sitePage(index),
  ]);
  const folder = workFolder('check', {
    ...Object.fromEntries(pages),
    // A repository of its own, as a user's site is, so that neither tool takes the pages for ignored ones.
    '.git/HEAD': 'ref: refs/heads/main\n',
    '.gitignore': 'node_modules/\ndist/\n*.log\n',
    'scan.js': `import { writeFileSync } from 'node:fs'; import { Scanner } from '@tailwindcss/oxide';
      const scanner = new Scanner({ sources: [{ base: process.cwd() + '/site', pattern: '**/*', negated: false }] });
      const found = scanner.scan().includes('col-xs-6');
      writeFileSync('result.json', JSON.stringify({ found, files: scanner.files.length }));`,
  });
  const samples = await compare(
    15,
    // Exit code 1 says that it found the wrong classes.
    () => runNode(folder, [cli, 'check', 'site'], 1),
    () => runNode(folder, ['scan.js']),
  );
  assert.deepEqual(JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8')), {
    found: true,
    files: pageCount,
  });
  return versus('`check`, 1,500 pages', "Tailwind 4's scanner", samples, 2);
}
