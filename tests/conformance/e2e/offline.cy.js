const send = (command, params) => Cypress.automation('remote:debugger:protocol', { command, params });

function emulate(conditions) {
  const normal = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: -1 };
  cy.then(() => send('Network.enable'));
  cy.then(() => send('Network.emulateNetworkConditions', { ...normal, ...conditions }));
}

const fetched = (path) =>
  cy.window().then((win) =>
    win.fetch(path).then(
      (response) => response.status,
      (error) => error.message,
    ),
  );

describe('emulated network conditions', () => {
  if (Cypress.isBrowser('firefox')) {
    it('fails in a browser with no DevTools protocol', (done) => {
      failsWith(done, /does not speak the Chrome DevTools protocol/);
      emulate({ offline: true });
    });
    return;
  }

  beforeEach(() => cy.visit('/about'));
  afterEach(() => emulate({}));

  it('take the page offline and back, while the test still reaches Node', () => {
    emulate({ offline: true });
    cy.window().its('navigator.onLine').should('equal', false);
    fetched('/echo').should('equal', 'Failed to fetch');
    cy.readFile('e2e/modules/fruit.json').its('name').should('equal', 'fig');
    emulate({});
    cy.window().its('navigator.onLine').should('equal', true);
    fetched('/echo').should('equal', 200);
  });

  it('keep requests from routes while offline', () => {
    const handler = cy.spy((req) => req.reply(201, 'stub'));
    cy.intercept('/stubbed', (req) => handler(req));
    emulate({ offline: true });
    fetched('/stubbed').should('equal', 'Failed to fetch');
    cy.wrap(handler).should('not.have.been.called');
    emulate({});
    fetched('/stubbed').should('equal', 201);
  });

  it('delay a response', () => {
    emulate({ latency: 200 });
    cy.then(() => {
      const start = Date.now();
      fetched('/echo').then(() => expect(Date.now() - start).to.be.at.least(190));
    });
  });
});
