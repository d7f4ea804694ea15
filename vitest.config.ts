import { defineConfig } from 'vitest/config';

const project = (name: string, folders: string[], engine = 'chromium') => ({
  test: {
    name,
    include: folders.map((folder) => `test/${folder}/*.test.ts`),
    env: { ENGINE: engine },
    // Test files share no state, and importing a browser driver for each takes long.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 }, requireAssertions: true },
    setupFiles: 'test/support/setup.ts',
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      project('unit', ['unit', 'types', 'cli', 'browser', 'integration']),
      ...['chromium', 'firefox', 'webkit'].map((engine) => project(engine, ['layout'], engine)),
      project('examples', ['builds', 'examples']),
      project('editors', ['editors']),
    ],
  },
});
