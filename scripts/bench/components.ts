import assert from 'node:assert';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { compileGrid } from 'gridwright';
import { merge } from '../../generated/grid.js';
import { growthRow } from './growth.js';
import { compare, peers, root, runNode, timeEach, versus, workFolder } from './measure.js';

const require = createRequire(join(peers, 'package.json'));

export async function againstTailwindMerge(): Promise<string[]> {
  const twMerge: (...lists: string[]) => string = require('tailwind-merge').extendTailwindMerge({
    cacheSize: 0,
  });
  const repeat = (call: typeof twMerge, listsOf: (span: number) => string[]) => {
    const inputs = Array.from({ length: 12 }, (_, index) => listsOf(index + 1));
    assert.equal(call(...(inputs[0] ?? [])).split(' ').length, 5);
    // Reading a character makes the engine finish joining each string.
    return () =>
      timeEach(100_000, (count) => {
        for (let index = 0; index < count; index++) assert(call(...(inputs[index % 12] ?? [])).charCodeAt(3));
      });
  };
  const samples = await compare(
    11,
    repeat(merge, (span) => ['card col-12 col-md-6 order-md-1', `col-md-${span} offset-lg-2`]),
    repeat(twMerge, (span) => [
      'card col-span-12 md:col-span-6 md:order-1',
      `md:col-span-${span} lg:col-start-2`,
    ]),
  );
  return versus('`merge` of four classes and two', 'tailwind-merge, cache off', samples, 0.5);
}

export async function againstReactBootstrap(): Promise<string[]> {
  // One bundle, so that both sides use one production build of React. The props are react-bootstrap's best case: it
  // deletes its breakpoints from them, which V8 makes three times as slow if any prop follows, as children do.
  const contents = `import { createComponents } from 'gridwright/react'; import { col, merge } from '../../../generated/grid.ts';
    import { renderToString } from 'react-dom/server'; import Theirs from 'react-bootstrap/Col';
    const { Col } = createComponents({ col, merge });
    const render = (column) => () => renderToString(<>{Array.from({ length: 1000 }, (_, key) => column(key, (key % 12) + 1))}</>);
    export const ours = render((key, md) => <Col key={key} className="card" span={{ xs: 12, md, lg: 3 }} />);
    export const theirs = render((key, md) => <Theirs key={key} className="card" xs={12} md={md} lg={3} />);`;
  const outfile = join(peers, 'work/columns.cjs');
  buildSync({
    stdin: { contents, loader: 'tsx', resolveDir: peers },
    outfile,
    bundle: true,
    platform: 'node',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: {
      react: join(peers, 'node_modules/react'),
      'gridwright/react': join(root, 'dist/integrations/react/index.js'),
    },
  });
  const { ours, theirs } = require(outfile);
  const repeat = (render: () => string) => () =>
    timeEach(100, (count) => {
      for (let index = 0; index < count; index++) assert(render().includes('col-md-12'));
    });
  return versus(
    '1,000 `<Col>` on a server',
    'react-bootstrap',
    await compare(11, repeat(ours), repeat(theirs)),
    0.8,
  );
}

/** One call on a list far longer than any element's, so that a cost above linear would show. */
export function mergeGrowth(): Promise<string[]> {
  const unit = 'card col-12 col-md-6 g-4 gy-0 hidden-xs ';
  const folder = workFolder('merge', {
    'grid.js': compileGrid().helpersSource({ format: 'js' }),
    'merge.js': `import { merge } from './grid.js'; merge('${unit}'.repeat(process.argv[2]), 'col-md-4');`,
  });
  return growthRow('`merge`', (scale) => ({
    run: () => runNode(folder, ['merge.js', `${scale * 25_000}`]),
    bytes: () => scale * 25_000 * unit.length,
  }));
}
