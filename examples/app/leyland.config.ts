import { defineConfig } from 'leyland';

export default defineConfig({
  component: {
    devServer: { framework: 'react', bundler: 'vite' },
    // A service worker sees only the requests of pages at or below its own path.
    devServerPublicPathRoute: '',
  },
});
