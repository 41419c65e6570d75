import { defineConfig } from 'cypress';
import { e2e } from './node/e2e.js';
import { tasks } from './node/tasks.js';

export default defineConfig({
  screenshotOnRunFailure: false,
  env: { fruit: 'fig' },
  component: {
    devServer: { framework: 'react', bundler: 'vite' },
    specPattern: ['component/**/*.cy.{js,jsx}', 'beyond/component/**/*.cy.{js,jsx}'],
    setupNodeEvents(on) {
      on('task', tasks);
    },
  },
  e2e,
});
