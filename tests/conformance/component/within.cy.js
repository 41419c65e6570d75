describe('within', () => {
  beforeEach(() => {
    show('<p>outer</p><form><p>form</p><fieldset><p>inner</p></fieldset></form>');
  });

  it('scopes get', () => {
    cy.get('fieldset').within(() => cy.get('p').should('have.text', 'inner'));
  });

  it('scopes contains and root', () => {
    cy.get('fieldset').within(() => {
      cy.contains('outer').should('not.exist');
      cy.root().should('match', 'fieldset');
    });
  });

  it('restores the scope of each level', () => {
    cy.get('form').within(() => {
      cy.get('fieldset').within(() => cy.get('p').should('have.length', 1));
      cy.get('p').should('have.length', 2);
    });
    cy.get('p').should('have.length', 3);
  });

  it('yields its own subject', () => {
    cy.get('form')
      .within(() => cy.get('fieldset'))
      .should('match', 'form');
  });

  it('passes the subject to the callback', () => {
    cy.get('form').within(($form) => {
      expect($form).to.match('form');
    });
  });

  it('finds its scope again after a re-render', () => {
    cy.get('form').within(() => {
      cy.then(() => {
        document.querySelector('#stage').innerHTML = '<form><p>new</p></form>';
      });
      cy.get('p').should('have.text', 'new');
    });
  });

  it('scopes commands queued from a nested callback', () => {
    cy.get('fieldset').within(() => {
      cy.then(() => cy.get('p').should('have.length', 1));
    });
  });

  it('fails for an element outside the scope', (done) => {
    failsWith(done, 'Expected to find element: `form`');
    cy.get('fieldset').within(() => cy.get('form', { timeout: 30 }));
  });

  it('fails on several elements', (done) => {
    failsWith(done, 'can only be called on a single element', '3 elements');
    cy.get('p').within(() => {});
  });

  it('fails without a function', (done) => {
    failsWith(done, 'must be called with a function');
    cy.get('form').within();
  });

  it('fails on a subject that is not an element', (done) => {
    failsWith(done, 'requires a DOM element');
    cy.wrap({}).within(() => {});
  });
});
