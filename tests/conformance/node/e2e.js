import { createPageServer } from './page-server.js';
import { tasks } from './tasks.js';

function listen() {
  const server = createPageServer().unref();
  return new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(server.address().port)));
}

export const e2e = {
  specPattern: ['e2e/**/*.cy.{js,jsx}', 'beyond/e2e/**/*.cy.{js,jsx}'],
  async setupNodeEvents(on, config) {
    on('task', tasks);
    const [port, otherPort] = await Promise.all([listen(), listen()]);
    return {
      ...config,
      baseUrl: `http://localhost:${port}`,
      env: {
        ...config.env,
        // Cookies treat the first as the same site as `baseUrl`, and the second as a third party.
        otherOrigin: `http://localhost:${otherPort}`,
        otherSite: `http://127.0.0.1:${otherPort}`,
      },
    };
  },
};
