// To reach these limits takes too long for `npm test`.
import { expect, test } from 'vitest';
import { startServer } from '../support/editor.js';

test('a config that never ends is stopped, and counts as broken', async () => {
  const { client, open, diagnostics } = await startServer({
    'grid.config.js': 'export default new Promise(() => setInterval(() => {}, 100));',
  });
  await open('a.html', '<p class="row">');
  expect(await diagnostics('grid.config.js')).toMatchObject([
    { message: 'the config did not finish within 10 seconds' },
  ]);
  expect(await client.stop()).toBe(0);
});

test("a document past check's size limit is refused until it shrinks", async () => {
  const { client, open, shows, uriOf } = await startServer();
  const page = '<p class="col-13">';
  await open('a.html', page + '€'.repeat(18_000_000));
  await shows('a.html', ['this file is over the limit of 50 MB']);
  expect(
    await client.ask('completion', uriOf('a.html'), { position: { line: 0, character: 12 } }),
  ).toBeNull();
  await client.change(uriOf('a.html'), page);
  await shows('a.html', ['13 is out of range; col takes 1 to 12']);
});
