describe('cy.env', () => {
  it('yields only the keys that were asked for', () => {
    cy.env(['fruit']).should('deep.equal', { fruit: 'fig' });
  });

  it('yields undefined for an unknown key', () => {
    cy.env(['fruit', 'Fruit']).then(({ Fruit }) => expect(Fruit).to.equal(undefined));
  });

  it("sees a test's own values", { env: { fruit: 'plum' } }, () => {
    cy.env(['fruit']).should('deep.equal', { fruit: 'plum' });
  });

  it('fails for a key that is not in an array', (done) => {
    failsWith(done, '`cy.env()` must be passed an array');
    cy.env('fruit');
  });
});

describe('files', () => {
  it('yields both names of the exit code', () => {
    cy.exec('exit 3', { failOnNonZeroExit: false }).then(({ code, exitCode }) => {
      expect([code, exitCode]).to.deep.equal([3, 3]);
    });
  });

  it('caches a fixture for each encoding', () => {
    cy.fixture('files/notes.md').should('equal', 'plain');
    cy.fixture('files/notes.md', 'base64').should('equal', 'cGxhaW4=');
  });

  it('reads marked and UTF-16 fixtures like clean ones', () => {
    cy.writeFile('cypress/downloads/marked-fixture.csv', '\ufeffé,b');
    cy.fixture('../downloads/marked-fixture.csv').should('equal', 'é,b');
    cy.writeFile('cypress/downloads/wide.json', '\ufeff{\r\n"name": "é"}', 'utf16le');
    cy.fixture('../downloads/wide.json').should('deep.equal', { name: 'é' });
    cy.readFile('cypress/downloads/wide.json').should('deep.equal', { name: 'é' });
  });
});
