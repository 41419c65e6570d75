describe('cy.get', () => {
  it('yields every match in document order', () => {
    show('<b>fig</b><i>kiwi</i><b>lime</b>');
    cy.get('i, b').should('have.text', 'figkiwilime');
  });

  it('yields a jQuery collection that knows its selector', () => {
    show('<b>fig</b>');
    cy.get('#stage b').should(($b) => {
      expect($b.jquery).to.match(/^3\./);
      expect($b.selector).to.equal('#stage b');
    });
  });

  it('understands the selectors that jQuery adds', () => {
    show('<ul><li>fig</li><li>kiwi <input type="checkbox"></li><li>lime</li></ul>');
    cy.get('li:first').should('have.text', 'fig');
    cy.get('li:eq(2)').should('have.text', 'lime');
    cy.get('li:contains("im")').should('have.text', 'lime');
    cy.get('li:has(:checkbox)').should('have.text', 'kiwi ');
  });

  it('understands modern CSS selectors', () => {
    show('<p class="Ripe">fig</p><p>kiwi</p>');
    cy.get(':is(p, b):where([class="ripe" i])').should('have.text', 'fig');
  });

  it('finds the focused element with :focus and :focused', () => {
    show('<input id="a"><input id="b">').lastChild.focus();
    cy.get('input:focus').should('have.id', 'b');
    cy.get('input:focused').should('have.id', 'b');
  });

  it('waits for the element to appear', () => {
    const stage = show('');
    cy.on('command:retry', () => (stage.innerHTML = '<b>fig</b>'));
    cy.get('b').should('have.text', 'fig');
  });

  it('waits for the element to go', () => {
    const stage = show('<b>fig</b>');
    cy.on('command:retry', () => stage.replaceChildren());
    cy.get('b').should('not.exist');
  });

  it('accepts an element or a collection in place of a selector', () => {
    const bold = show('<b>fig</b>').firstChild;
    cy.get(bold).should('have.text', 'fig');
    cy.get(Cypress.$(bold)).should('have.text', 'fig');
  });

  it('starts from the document even when it is chained', () => {
    show('<p></p><b>fig</b>');
    cy.get('p').get('b').should('have.text', 'fig');
  });

  it('searches only the scope of .within()', () => {
    show('<b>fig</b><p><b>kiwi</b></p>');
    cy.get('p').within(() => cy.get('b').should('have.text', 'kiwi'));
  });

  it('leaves the scope of .within() given withinSubject: null', () => {
    show('<b>fig</b><p><b>kiwi</b></p>');
    cy.get('p').within(() => cy.get('b', { withinSubject: null }).should('have.length', 2));
  });

  it('searches the element given as withinSubject', () => {
    const paragraph = show('<b>fig</b><p><b>kiwi</b></p>').lastChild;
    cy.get('b', { withinSubject: paragraph }).should('have.text', 'kiwi');
  });

  it('keeps the scope of an alias that was made inside .within()', () => {
    show('<b>fig</b><p><b>kiwi</b></p>');
    cy.get('p').within(() => cy.get('b').as('inner'));
    cy.get('@inner').should('have.text', 'kiwi');
  });

  it('queries an aliased element afresh', () => {
    const stage = show('<b>fig</b>');
    cy.get('b').as('fruit');
    cy.then(() => (stage.innerHTML = '<b>kiwi</b>'));
    cy.get('@fruit').should('have.text', 'kiwi');
  });

  it('fails when nothing matches', (done) => {
    failsWith(
      done,
      'Timed out retrying after 50ms: Expected to find element: `.nothing`, but never found it.',
    );
    cy.get('.nothing', { timeout: 50 });
  });

  it('fails when the element stays', (done) => {
    show('<b id="fig" class="ripe sweet">fig</b>');
    failsWith(done, 'Expected <b#fig.ripe.sweet> not to exist in the DOM, but it was continuously found.');
    cy.get('b', { timeout: 50 }).should('not.exist');
  });

  it('fails at once on a selector that cannot be parsed', (done) => {
    failsWith(done, /^Syntax error, unrecognized expression: b\[/);
    cy.get('b[').should('not.exist');
  });

  it('fails on options that are not an object', (done) => {
    failsWith(done, '`cy.get()` only accepts an options object');
    cy.get('b', 'fig');
  });

  it('fails on a timeout that is not a number', (done) => {
    failsWith(done, '`cy.get()` only accepts a `number` for its `timeout` option');
    cy.get('b', { timeout: '50' });
  });
});

describe('queries of the page', () => {
  it('yields the window and the document', () => {
    cy.window().should('equal', window);
    cy.document().should('equal', document);
  });

  it('waits for the title', () => {
    cy.on('command:retry', () => (document.title = 'Figs'));
    cy.title().should('equal', 'Figs');
  });

  it('waits for a property of the window', () => {
    cy.on('command:retry', () => (window.harvest = 3));
    cy.window().should('have.property', 'harvest', 3);
  });

  it('yields the html element as the root', () => {
    cy.root().should('match', 'html');
  });

  it('yields the scope of .within() as the root', () => {
    show('<form></form>');
    cy.get('form').within(() => cy.root().should('match', 'form'));
  });

  it('yields the focused element', () => {
    show('<input id="a"><input id="b">').lastChild.focus();
    cy.focused().should('have.id', 'b');
  });

  it('yields no focused element when only the body has focus', () => {
    cy.focused().should('not.exist');
  });

  it('ignores an argument that is not an options object', () => {
    document.title = 'Figs';
    cy.title('Kiwis').should('equal', 'Figs');
  });

  it('fails cy.focused() when nothing has focus', (done) => {
    failsWith(done, 'Expected to find element: `focused`');
    cy.focused({ timeout: 50 });
  });

  it('fails on the wrong title', (done) => {
    document.title = 'Figs';
    failsWith(done, "expected 'Figs' to equal 'Kiwis'");
    cy.title({ timeout: 50 }).should('equal', 'Kiwis');
  });
});
