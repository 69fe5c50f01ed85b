import { defineConfig } from 'vitest/config';

/** Tests that need a browser or the network, and so are no part of `npm test`. */
export default defineConfig({
  test: { include: ['test/on-demand/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
});
