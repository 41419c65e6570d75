describe('cy.fixture', () => {
  it('parses JSON', () => {
    cy.fixture('files/user.json').should('deep.equal', { name: 'Ada', tags: ['a', 'b'] });
  });

  it('prefers .json when the extension is left out', () => {
    cy.fixture('files/user').its('name').should('equal', 'Ada');
  });

  it('finds other extensions, and files in folders', () => {
    cy.fixture('files/table').should('equal', 'a,b\n1,2\n');
    cy.fixture('files/page').should('equal', '<p>Hi</p>\n');
    cy.fixture('files/nested/list').should('deep.equal', [1, 2]);
  });

  it('evaluates a JavaScript object', () => {
    cy.fixture('files/object').should('deep.equal', { id: 1, double: 4 });
  });

  it('reads text and unknown types as UTF-8', () => {
    cy.fixture('files/greeting.txt').should('equal', 'héllo\n');
    cy.fixture('files/notes.md').should('equal', 'plain');
    cy.fixture('files/empty.txt').should('equal', '');
  });

  it('yields null for a JSON null', () => {
    cy.fixture('files/nothing.json').should('equal', null);
  });

  it('yields an image as base64', () => {
    cy.fixture('files/pixel.png').should('equal', 'iVBORwD/');
  });

  it('decodes with the given encoding', () => {
    cy.fixture('files/user.txt', 'hex').should('equal', '66726f6d2074657874');
    cy.fixture('files/./pixel.png', 'binary').should('equal', '\x89PNG\x00\xff');
  });

  it('parses JSON even when given an encoding', () => {
    cy.fixture('files/nested/list.json', 'utf8').should('deep.equal', [1, 2]);
  });

  it('yields a Buffer for the encoding null', () => {
    cy.fixture('files/table.csv', null).then((buffer) => {
      expect(Cypress.Buffer.isBuffer(buffer)).to.equal(true);
      expect(buffer.toString()).to.equal('a,b\n1,2\n');
    });
  });

  it('reaches outside its folder', () => {
    cy.fixture('../../package.json').its('name').should('equal', 'leyland-conformance');
  });

  it('yields a fresh copy each time', () => {
    cy.fixture('files/user.json').then((user) => user.tags.push('c'));
    cy.fixture('files/user.json').its('tags').should('have.length', 2);
  });

  it('reads a file only once', () => {
    cy.writeFile('cypress/downloads/cached.json', { version: 1 });
    cy.fixture('../downloads/cached.json').its('version').should('equal', 1);
    cy.writeFile('cypress/downloads/cached.json', { version: 2 });
    cy.fixture('../downloads/cached.json').its('version').should('equal', 1);
  });

  it('can be aliased onto this', function () {
    cy.fixture('files/user').as('user');
    cy.then(() => expect(this.user.name).to.equal('Ada'));
  });

  it('fails for a missing file', (done) => {
    failsWith(done, 'A fixture file could not be found', 'missing');
    cy.fixture('files/missing');
  });

  it('fails for invalid JSON', (done) => {
    failsWith(done, 'invalid.broken.json', 'is not valid JSON');
    cy.fixture('files/invalid.broken.json');
  });

  it('fails on a wrong assertion', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, "expected 'plain' to equal 'fancy'");
    cy.fixture('files/notes.md').should('equal', 'fancy');
  });
});
