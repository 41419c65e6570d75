// CYPRESS_LONG_SPEC_TESTS=2000 runs the long check.
const TESTS = Cypress.env('LONG_SPEC_TESTS') ?? 100;
const cdp = (command) => Cypress.automation('remote:debugger:protocol', { command });
const roots = [];

// Whatever kept a test's elements would also keep its commands and logs, and make each later test slower.
describe('a long spec', { browser: { family: 'chromium' } }, () => {
  for (let number = 1; number <= TESTS; number++) {
    it(`mounts ${number}`, () => {
      cy.mount(<button onClick={cy.stub().as('click')}>{number}</button>);
      cy.contains('button', number)
        .click()
        .then(([button]) => void roots.push(new WeakRef(button)));
      cy.get('@click').should('have.been.calledOnce');
    });
  }

  it('has let go of the elements of earlier tests', () => {
    cy.then({ timeout: 30_000 }, () => cdp('HeapProfiler.collectGarbage'));
    cy.then(() => expect(roots.filter((root) => root.deref()).length).to.be.below(TESTS / 10));
  });
});
