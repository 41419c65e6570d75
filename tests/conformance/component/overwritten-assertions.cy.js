// Apart from the other overwrites, since this one lasts for the spec and every test uses `should`.
let failures;
Cypress.Commands.overwrite('should', (original, ...args) => original(...args).tapCatch(() => failures++));

describe('an overwritten assertion', () => {
  beforeEach(() => void (failures = 0));

  it('gets a Bluebird promise from the original', () => {
    cy.wrap({ size: 2 })
      .should((subject) => expect(subject.size).to.equal(2))
      .should('have.property', 'size')
      .then((size) => expect([size, failures]).to.deep.equal([2, 0]));
  });

  it('sees each failed attempt as a rejection', () => {
    cy.wrap(null).should(() => expect(failures).to.equal(2));
  });

  it('fails when the original does', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, /expected 1 to equal 2/);
    cy.wrap(1).should('equal', 2);
  });
});
