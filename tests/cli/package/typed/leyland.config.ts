import { defineConfig } from 'leyland';

export default defineConfig({
  workers: 2,
  trace: 'on',
  component: { devServer: { framework: 'react', bundler: 'vite' }, pace: 'cypress' },
  e2e: {
    baseUrl: 'http://localhost:3000',
    setupNodeEvents(on, config) {
      on('task', { double: (value: number) => value * 2 });
      on('after:spec', (spec, results) => console.log(spec.relative, results.stats.failures));
      return config;
    },
  },
});

// @ts-expect-error There is no such mode.
defineConfig({ trace: 'sometimes' });
