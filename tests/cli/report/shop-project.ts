import type { Files } from '../run-leyland.ts';

export const MARKUP = `<img src=x onerror="top.isHacked=true"></script><script>top.isHacked=true</script><!--`;

/** Page specs with one test of each verdict, and a spec that does not load. */
export const SHOP_PROJECT: Files = {
  'package.json': '{}',
  'cypress.config.js': `module.exports = {
    viewportWidth: 640,
    viewportHeight: 400,
    defaultCommandTimeout: 20000,
    e2e: { supportFile: false },
  };`,
  'shop.html': `<!doctype html><html lang="en"><title>Shop</title>
    <style>body { font: 16px sans-serif; margin: 32px } button, input { font: inherit; padding: 6px 12px }</style>
    <h1>Fruit shop</h1>
    <label>Coupon <input id="coupon"></label>
    <button id="add">Add a fig</button>
    <p id="total">0 items</p>
    <script>
      add.onclick = async () => {
        console.warn('Stock is low');
        const cart = await (await fetch('/api/cart', { method: 'POST', body: '{"fruit":"fig"}' })).json();
        window.track?.(cart);
        total.textContent = cart.count + ' item';
      };
    </script>`,
  'hostile.html': `<!doctype html><html lang="en"><title>Hostile</title>
    <p id="text">A hostile page</p>
    <script>if (!window.Cypress) top.isHacked = true</script>
    <img src="data:," alt="" onerror="if (!window.Cypress) top.isHacked = true">
    <iframe title="Inner" srcdoc="<script>if (!parent.Cypress) top.isHacked = true</script>"></iframe>`,
  'cypress/e2e/a-passing.cy.js': `describe('shelf', () => {
  it('lists the fruit', () => {});
  it.skip('sorts by price', () => {});
  it('loads in time', { retries: 1 }, () => {
    cy.wrap(Cypress.currentRetry, { timeout: 0 }).should('equal', 1);
  });
});
`,
  'cypress/e2e/b-cart.cy.js': `describe('cart', () => {
  beforeEach(() => {
    cy.intercept('POST', '/api/cart', { count: 1 }).as('addItem');
    cy.visit('shop.html');
  });

  it('totals the items', () => {
    cy.window().then((win) => (win.track = cy.stub().as('track')));
    cy.get('#coupon').type('AUTUMN');
    cy.get('#add').click();
    cy.wait('@addItem');
    cy.contains('#total', '1 item');
    cy.get('#total', { timeout: 0 }).should('have.text', '2 items');
  });

  it('keeps the address', () => {
    expect({ city: 'Leeds', zip: 1 }).to.deep.equal({ city: 'York', zip: 1 });
  });
});
`,
  'cypress/e2e/c-broken.cy.js': `it('never loads', () => {`,
  'cypress/e2e/d-markup.cy.js': `const markup = ${JSON.stringify(MARKUP)};
it('title ' + markup, () => {
  cy.visit('hostile.html');
  cy.log('log ' + markup);
  cy.window().then((win) => win.console.log('console ' + markup));
  cy.get('#text').then(() => {
    throw new Error('error ' + markup);
  });
});
`,
};
