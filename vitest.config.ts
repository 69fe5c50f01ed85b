import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/on-demand/**', '**/fixtures/**'],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: '100%',
    setupFiles: ['test/seed.ts'],
    // Several tests start a compiler; the limit only has to catch a hang.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
