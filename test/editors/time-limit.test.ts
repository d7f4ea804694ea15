import { expect, test } from 'vitest';
import { startServer } from '../support/editor.js';

// It waits out the whole limit, which is too long for `npm test`.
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
