import react from '@vitejs/plugin-react';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/** Serves MSW's worker from its package, so that no copy of it can fall out of date. */
const mockServiceWorker = {
  name: 'mock-service-worker',
  configureServer({ middlewares }) {
    const script = readFileSync(createRequire(import.meta.url).resolve('msw/mockServiceWorker.js'));
    middlewares.use('/mockServiceWorker.js', (_request, response) => {
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    });
  },
};

export default { plugins: [react(), mockServiceWorker] };
