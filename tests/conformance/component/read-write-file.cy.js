describe('cy.readFile', () => {
  it('reads text, relative to the project', () => {
    cy.readFile('cypress/fixtures/files/greeting.txt').should('equal', 'héllo\n');
  });

  it('parses JSON, with or without an encoding', () => {
    cy.readFile('cypress/fixtures/files/user.json').its('name').should('equal', 'Ada');
    cy.readFile('cypress/fixtures/files/user.json', 'utf8').its('name').should('equal', 'Ada');
  });

  it('takes the encoding as an argument or an option', () => {
    cy.readFile('cypress/fixtures/files/pixel.png', 'base64').should('equal', 'iVBORwD/');
    cy.readFile('cypress/fixtures/files/pixel.png', { encoding: 'hex' }).should('equal', '89504e4700ff');
  });

  it('yields a Buffer for the encoding null, even for JSON', () => {
    cy.readFile('cypress/fixtures/files/nested/list.json', null).should(
      'deep.equal',
      Cypress.Buffer.from('[1, 2]\n'),
    );
  });

  it('counts an empty file as existing', () => {
    cy.readFile('cypress/fixtures/files/empty.txt').should('equal', '');
  });

  it('takes an absolute path', () => {
    cy.readFile(`${Cypress.config('fixturesFolder')}/files/notes.md`).should('equal', 'plain');
  });

  it('passes not.exist for a missing file', () => {
    cy.readFile('no/such/file.txt').should('not.exist');
  });

  it('keeps the byte-order mark of text, and drops that of JSON', () => {
    cy.writeFile('cypress/downloads/marked.csv', '\ufeffa,b\r\n');
    cy.readFile('cypress/downloads/marked.csv').should('equal', '\ufeffa,b\r\n');
    cy.writeFile('cypress/downloads/marked.json', '\ufeff[1]');
    cy.readFile('cypress/downloads/marked.json').should('deep.equal', [1]);
  });

  it('reads again until its assertions pass', () => {
    cy.writeFile('cypress/downloads/growing.txt', 'first');
    cy.exec(
      `node -e "require('child_process').spawn('node', ['-e', 'fs.writeFileSync(process.argv[1], process.argv[2])', 'cypress/downloads/growing.txt', 'second'], { detached: true, stdio: 'ignore' }).unref()"`,
    );
    cy.readFile('cypress/downloads/growing.txt', { timeout: 20000 }).should('equal', 'second');
  });

  it('keeps what it read under an alias', () => {
    cy.writeFile('cypress/downloads/aliased.txt', 'old');
    cy.readFile('cypress/downloads/aliased.txt').as('file');
    cy.writeFile('cypress/downloads/aliased.txt', 'new');
    cy.get('@file').should('equal', 'old');
  });

  it('fails for a missing file', (done) => {
    failsWith(done, '`cy.readFile("no/such/file.txt")`', /does not exist|timed out/);
    cy.readFile('no/such/file.txt', { timeout: 100 });
  });

  it('fails not.exist for a file that exists', (done) => {
    failsWith(done, '`cy.readFile("package.json")`', /exists when expected not to exist|timed out/);
    cy.readFile('package.json', { timeout: 100 }).should('not.exist');
  });

  it('fails on a wrong assertion', (done) => {
    failsWith(done, /expected 'plain' to equal 'fancy'|timed out/);
    cy.readFile('cypress/fixtures/files/notes.md', { timeout: 100 }).should('equal', 'fancy');
  });

  it('fails at once for invalid JSON', (done) => {
    failsWith(done, /^`cy.readFile\(.*failed while trying to read the file/, 'invalid.broken.json');
    cy.readFile('cypress/fixtures/files/invalid.broken.json');
  });

  it('fails for a folder, even with not.exist', (done) => {
    failsWith(done, 'failed while trying to read the file', 'EISDIR');
    cy.readFile('cypress').should('not.exist');
  });

  it('fails without a path', (done) => {
    failsWith(done, '`cy.readFile()` must be passed a non-empty string');
    cy.readFile('');
  });
});

describe('cy.writeFile', () => {
  it('makes missing folders and yields null', () => {
    cy.writeFile('cypress/downloads/a/b/note.txt', 'héllo').should('equal', null);
    cy.readFile('cypress/downloads/a/b/note.txt').should('equal', 'héllo');
  });

  it('writes an object as indented JSON', () => {
    cy.writeFile('cypress/downloads/object.txt', { a: [1] });
    cy.readFile('cypress/downloads/object.txt').should('equal', '{\n  "a": [\n    1\n  ]\n}');
  });

  it('writes an empty string', () => {
    cy.writeFile('cypress/downloads/blank.txt', '');
    cy.readFile('cypress/downloads/blank.txt').should('equal', '');
  });

  it('appends with a flag', () => {
    cy.writeFile('cypress/downloads/log.txt', 'one');
    cy.writeFile('cypress/downloads/log.txt', 'two', { flag: 'a+' });
    cy.readFile('cypress/downloads/log.txt').should('equal', 'onetwo');
  });

  it('takes the encoding as an argument or an option', () => {
    cy.writeFile('cypress/downloads/encoded.txt', 'aGk=', 'base64');
    cy.writeFile('cypress/downloads/encoded.txt', '21', { encoding: 'hex', flag: 'a' });
    cy.readFile('cypress/downloads/encoded.txt').should('equal', 'hi!');
  });

  it('writes a Buffer as it is', () => {
    cy.writeFile('cypress/downloads/bytes.bin', Cypress.Buffer.from([0, 255]), null);
    cy.readFile('cypress/downloads/bytes.bin', 'hex').should('equal', '00ff');
  });

  it('fails for a number', (done) => {
    failsWith(done, 'must be passed a non-empty string, an object, or an array');
    cy.writeFile('cypress/downloads/number.txt', 5);
  });

  it('fails when the file cannot be written', (done) => {
    failsWith(done, 'failed while trying to write the file', 'EEXIST');
    cy.writeFile('cypress/downloads/once.txt', 'one');
    cy.writeFile('cypress/downloads/once.txt', 'two', { flag: 'wx' });
  });
});
