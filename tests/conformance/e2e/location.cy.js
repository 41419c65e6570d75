describe('url, location and hash', () => {
  it('starts at about:blank', () => {
    cy.url().should('equal', 'about:blank');
  });

  it('gives the parts of the URL', () => {
    const { origin, host, port } = new URL(Cypress.config('baseUrl'));
    cy.visit('/shop/cart?item=1#total');
    cy.location().should((location) => {
      expect(location).to.include({ origin, host, port, hostname: 'localhost', protocol: 'http:' });
      expect(location).to.include({ pathname: '/shop/cart', search: '?item=1', hash: '#total' });
      expect(location.toString()).to.equal(`${origin}/shop/cart?item=1#total`);
    });
  });

  it('gives one part, even an empty one', () => {
    cy.visit('/shop');
    cy.location('pathname').should('equal', '/shop');
    cy.location('search').should('equal', '');
    cy.hash().should('equal', '');
  });

  it('decodes the URL on request', () => {
    cy.visit('/shop?name=Zo%C3%AB');
    cy.url().should('contain', 'name=Zo%C3%AB');
    cy.url({ decode: true }).should('contain', 'name=Zoë');
  });

  it('retries until the page changes its URL', () => {
    cy.visit('/shop').then((win) => {
      cy.once('command:retry', () => win.history.pushState(null, '', '/paid'));
    });
    cy.url().should('match', /\/paid$/);
  });

  it('fails when the URL never matches', (done) => {
    failsWith(done, 'Timed out retrying after 50ms', "to include '/paid'");
    cy.visit('/shop');
    cy.url({ timeout: 50 }).should('include', '/paid');
  });

  it('fails on an unknown part', (done) => {
    failsWith(done, 'Location object does not have key: `path`');
    cy.visit('/shop');
    cy.location('path', { timeout: 50 });
  });
});
