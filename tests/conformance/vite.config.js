import react from '@vitejs/plugin-react';
import { testApi } from './node/test-api.js';

// Cypress fails the spec during which Vite finds a new dependency, so it gets them all in advance.
const include = process.env.ON_REAL_CYPRESS
  ? ['cypress/react', 'cypress/vue', 'vue', '@testing-library/cypress/add-commands']
  : [];

export default { plugins: [react(), testApi()], optimizeDeps: { include } };
