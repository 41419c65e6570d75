import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/unit/**/*.test.ts', 'tests/cli/**/*.test.ts'],
    // A run spends much of its time starting up on one core, so Vitest's default of one core less would waste it.
    maxWorkers: '100%',
    // The cli tests start the real command and a browser.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
