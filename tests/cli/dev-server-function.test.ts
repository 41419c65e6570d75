import { expect, test } from 'vitest';
import { COMPONENT_PROJECT, runLeyland } from './run-leyland.ts';

test('loads specs from a server that the project starts, and closes it', async () => {
  const { verdicts, output } = await runLeyland(
    {
      'cypress.config.js': `const { createServer } = require('node:http');
        const { readFileSync } = require('node:fs');
        module.exports = {
          screenshotOnRunFailure: false,
          component: {
            supportFile: false,
            devServerConfig: { title: 'Own server' },
            async devServer({ specs, cypressConfig }, { title }) {
              const base = cypressConfig.devServerPublicPathRoute;
              const server = createServer(({ url }, response) => {
                if (url === base + '/index.html') {
                  response.end(\`<title>\${title}</title><script>
                    (window.Cypress = parent.Cypress).onSpecWindow(window, [() => import('\${base}/spec.js')]);
                  </script>\`);
                } else {
                  response.setHeader('content-type', 'text/javascript').end(readFileSync(specs[0].absolute));
                }
              });
              await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
              return { port: server.address().port, close: (done) => server.close(done(console.log('Closed'))) };
            },
          },
        };`,
      'a.cy.js': `it('passes', () => { cy.title().should('equal', 'Own server'); });
        it('fails', () => { expect(1).to.equal(2); });`,
    },
    ['run', '--component'],
  );

  expect(verdicts, output).toEqual({ passes: 'passed', fails: 'failed' });
  expect(output).toContain('Closed');
});

test('stands in for @cypress/vite-dev-server, which is not installed', async () => {
  const { verdicts, output } = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'cypress.config.js': `import { devServer } from '@cypress/vite-dev-server';
        export default {
          component: {
            devServer: (options) => devServer({ ...options, framework: 'react', viteConfig: { define: { FRUIT: '"Fig"' } } }),
          },
        };`,
      'a.cy.js': `import { mount } from 'cypress/react';
        it('has the config', () => { mount(FRUIT); cy.contains('Fig'); });`,
    },
    ['run', '--component'],
  );

  expect(verdicts, output).toEqual({ 'has the config': 'passed' });
});

test.each([
  ['() => {}', 'has to return `{ port, close }`'],
  [`() => { throw new Error('No licence'); }`, 'dev server failed to start.\nError: No licence'],
])('refuses the devServer %s', async (devServer, message) => {
  const { exitCode, output } = await runLeyland(
    {
      'cypress.config.js': `module.exports = { component: { supportFile: false, devServer: ${devServer} } };`,
      'a.cy.js': `it('never runs', () => {});`,
    },
    ['run', '--component'],
  );

  expect(output).toContain(message);
  expect(exitCode).toBe(1);
});
