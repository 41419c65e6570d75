import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/unit/**/*.test.ts', 'tests/cli/**/*.test.ts'],
    // The cli tests start the real command and a browser.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
