describe('where Cypress would let a test pass', () => {
  it('waits for the commands of an async test [failed]', async () => {
    cy.get('.none', { timeout: 30 });
  });
});

describe('config of nested suites', { env: { tree: 'oak' } }, () => {
  it('merges env', { env: { leaf: 'green' } }, () => {
    expect(Cypress.env()).to.include({ tree: 'oak', leaf: 'green' });
  });
});

describe('Cypress.expose', { expose: { flag: 'suite' } }, () => {
  it('reads and writes public values', () => {
    Cypress.expose('other', 1);
    expect(Cypress.expose()).to.eql({ flag: 'suite', other: 1 });
  });
});

describe("a user's command", () => {
  it('replaces a newer built-in of the same name', () => {
    Cypress.Commands.add('getByRole', (role) => `mine: ${role}`);
    cy.getByRole('button').should('eq', 'mine: button');
  });
});

describe('where Cypress would hang', { defaultCommandTimeout: 50 }, () => {
  it('awaits a command', { defaultCommandTimeout: 4000 }, async () => {
    expect(await cy.wrap(1)).to.eq(1);
  });

  it('has a custom command that never settles [failed]', () => {
    Cypress.Commands.add('hang', () => new Promise(() => {}));
    cy.hang();
  });
});
