describe('retries', { retries: 2 }, () => {
  const attempts = [];
  let hookRuns = 0;

  beforeEach(() => {
    hookRuns++;
  });

  it('passes on the third attempt, with hooks each time', () => {
    attempts.push([Cypress.currentRetry, hookRuns]);
    expect(attempts).to.eql([
      [0, 1],
      [1, 2],
      [2, 3],
    ]);
  });

  it('needs a fourth attempt [failed]', () => {
    expect(Cypress.currentRetry).to.eq(3);
  });

  it('turns retries off [failed]', { retries: 0 }, () => {
    expect(Cypress.currentRetry).to.eq(1);
  });

  it('takes runMode', { retries: { runMode: 1, openMode: 0 } }, function () {
    expect(this.test.currentRetry()).to.eq(1);
  });

  it('forgets the aliases of the attempt before', () => {
    cy.then(() => expect(cy.state('aliases') ?? {}).to.be.empty);
    cy.wrap(Cypress.currentRetry, { timeout: 0 }).as('attempt').should('eq', 1);
  });

  describe('with a beforeEach that fails once', () => {
    beforeEach(() => {
      expect(Cypress.currentRetry).to.eq(1);
    });
    it('passes', () => {
      expect(Cypress.currentRetry).to.eq(1);
    });
  });

  describe('with an afterEach that fails once', () => {
    afterEach(() => {
      expect(Cypress.currentRetry).to.eq(1);
    });
    it('passes', () => {
      expect(Cypress.currentRetry).to.be.below(2);
    });
  });

  describe('with a beforeEach that always fails', () => {
    beforeEach(() => {
      expect(1).to.eq(2);
    });
    it('first [failed]', () => {
      expect(1).to.eq(1);
    });
    it('second [skipped]', () => {
      expect(1).to.eq(1);
    });
  });
});
