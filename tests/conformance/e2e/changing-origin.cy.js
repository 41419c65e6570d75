describe('a first visit to another origin', () => {
  const otherSite = Cypress.env('otherSite');

  it('passes a test before the move', () => {
    cy.visit('/home');
    cy.get('h1').should('have.text', '/home');
  });

  it('keeps a failure from before the move [failed]', () => {
    expect(1).to.equal(2);
  });

  it('runs commands there', () => {
    cy.visit(`${otherSite}/away`);
    cy.get('h1').should('have.text', '/away');
    cy.location('origin').should('equal', otherSite);
  });

  it('has first-party cookies there', () => {
    cy.visit(
      otherSite +
        reply({ status: 302, headers: { location: '/echo', 'set-cookie': 'id=7; SameSite=Strict' } }),
    );
    cy.get('#cookie').should('contain', 'id=7');
  });

  it('comes back to baseUrl', () => {
    cy.visit('/home');
    cy.get('h1').should('have.text', '/home');
  });

  it('follows a redirect to another origin', () => {
    cy.visit(redirectTo(`${Cypress.env('otherOrigin')}/moved`));
    cy.get('h1').should('have.text', '/moved');
  });

  describe('in a hook', () => {
    before(function () {
      this.prepared = true;
    });

    beforeEach(() => cy.visit(`${otherSite}/hook`));

    it('has run the before hook', function () {
      expect(this.prepared).to.equal(true);
      cy.get('h1').should('have.text', '/hook');
    });
  });

  it('fails a command after a second visit to another origin', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, 'The command was expected to run against origin', Cypress.config('baseUrl'));
    cy.visit(`${otherSite}/away`);
    cy.visit('/home');
    cy.get('h1');
  });

  it('fails to prove absence on another origin', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, 'The command was expected to run against origin');
    cy.visit(`${otherSite}/away`);
    cy.visit('/home');
    cy.get('never').should('not.exist');
  });
});
