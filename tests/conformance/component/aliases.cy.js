describe('aliases', () => {
  before(() => {
    cy.wrap('once').as('fromBefore');
  });

  beforeEach(() => {
    cy.wrap('each').as('fromBeforeEach');
  });

  it('shares aliases of hooks with the first test', function () {
    expect([this.fromBefore, this.fromBeforeEach]).to.eql(['once', 'each']);
    cy.get('@fromBefore').should('eq', 'once');
  });

  it('fails to get an alias of a before hook in a later test, though `this` keeps it', function (done) {
    expect(this.fromBefore).to.eq('once');
    failsWith(done, 'could not find a registered alias for: `@fromBefore`', 'fromBeforeEach');
    cy.get('@fromBefore', { timeout: 30 });
  });

  it('sets `this` only when the command has run', function () {
    cy.wrap(1).as('late');
    expect(this.late).to.be.undefined;
    cy.then(() => expect(this.late).to.eq(1));
  });

  it('queries an element again', () => {
    const stage = show('<b>old</b>');
    cy.get('b').as('bold');
    cy.then(() => {
      stage.innerHTML = '<b>new</b>';
    });
    cy.get('@bold').should('have.text', 'new');
  });

  it('reads a value again', () => {
    const box = { n: 1 };
    cy.wrap(box).its('n').as('n');
    cy.then(() => {
      box.n = 2;
    });
    cy.get('@n').should('eq', 2);
  });

  it('keeps a static value', () => {
    const box = { n: 1 };
    cy.wrap(box).its('n').as('n', { type: 'static' });
    cy.then(() => {
      box.n = 2;
    });
    cy.get('@n').should('eq', 1);
  });

  it('keeps the scope that the element was found in', () => {
    show('<b>outer</b><p><b>inner</b></p>');
    cy.get('p').within(() => cy.get('b').as('bold'));
    cy.get('@bold').should('have.text', 'inner');
  });

  it('sees that an aliased element has gone', () => {
    const stage = show('<b></b>');
    cy.get('b').as('bold');
    cy.then(() => stage.replaceChildren());
    cy.get('@bold').should('not.exist');
  });

  it('takes the last value of a name', () => {
    cy.wrap(1).as('n');
    cy.wrap(2).as('n');
    cy.get('@n').should('eq', 2);
  });

  it('allows dots in a name', () => {
    cy.wrap(1).as('a.b');
    cy.get('@a.b').should('eq', 1);
  });

  it('fails on a name that starts with @', (done) => {
    failsWith(done, 'cannot be named starting with the `@` symbol');
    cy.wrap(1).as('@n');
  });

  it('fails on a reserved name', (done) => {
    failsWith(done, 'This word is reserved');
    cy.wrap(1).as('timeout');
  });

  it('fails on an empty name', (done) => {
    failsWith(done, 'cannot be passed an empty string');
    cy.wrap(1).as('');
  });

  it('fails on an unknown type', (done) => {
    failsWith(done, 'only accepts a `type`');
    cy.wrap(1).as('n', { type: 'frozen' });
  });
});
