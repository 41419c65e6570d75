describe('cy.contains', () => {
  it('yields the deepest element with the text', () => {
    show('<div><p>a ripe <b>fig</b></p></div>');
    cy.contains('fig').should('match', 'b');
  });

  it('yields only the first of several', () => {
    show('<p id="a">fig</p><p id="b"><b>fig</b></p>');
    cy.contains('fig').should('have.length', 1).and('have.id', 'a');
  });

  it('matches text that spans elements', () => {
    show('<p>a <i>ripe</i> <b>fig</b></p>');
    cy.contains('ripe fig').should('match', 'p');
  });

  for (const tag of ['button', 'a', 'label']) {
    it(`prefers an enclosing <${tag}>`, () => {
      show(`<${tag}><span><b>fig</b></span></${tag}>`);
      cy.contains('fig').should('match', tag);
    });
  }

  it('prefers the nearest of two enclosing controls', () => {
    show('<label><a><b>fig</b></a></label>');
    cy.contains('fig').should('match', 'a');
  });

  it('does not prefer a control that comes later', () => {
    show('<p>fig</p><button>fig</button>');
    cy.contains('fig').should('match', 'p');
  });

  it('does not climb to a control outside the subject', () => {
    show('<button><span><b>fig</b></span></button>');
    cy.get('span').contains('fig').should('match', 'b');
  });

  it('yields the element that matches the selector', () => {
    show('<ul><li>kiwi</li><li id="b"><button>fig</button></li></ul>');
    cy.contains('li', 'fig').should('have.id', 'b');
  });

  it('takes a list of selectors', () => {
    show('<p>fig</p><i>kiwi</i><b>fig</b>');
    cy.contains('i, b', 'fig').should('match', 'b');
  });

  it('takes a selector with combinators and jQuery extensions', () => {
    show('<ul><li hidden>fig</li><li id="b">fig</li></ul>');
    cy.contains('ul > li:visible', 'fig').should('have.id', 'b');
  });

  it('finds numbers, zero included', () => {
    show('<p id="a">42</p><p id="b">0</p>');
    cy.contains(42).should('have.id', 'a');
    cy.contains('p', 0).should('have.id', 'b');
  });

  it('finds a pattern', () => {
    show('<p id="a">figs</p><p id="b">fig</p>');
    cy.contains(/^fig$/).should('have.id', 'b');
    cy.contains('p', /^FIG$/i).should('have.id', 'b');
  });

  it('ignores case given matchCase: false', () => {
    show('<p>Fig</p>');
    cy.contains('fIG', { matchCase: false }).should('match', 'p');
    cy.contains('p', /^fig$/, { matchCase: false }).should('match', 'p');
  });

  it('collapses whitespace in the page', () => {
    show('<p>ripe\n   fig</p><b>sour&nbsp;lime</b>');
    cy.contains('ripe fig').should('match', 'p');
    cy.contains('sour lime').should('match', 'b');
  });

  it('keeps the whitespace of <pre>', () => {
    show('<pre>ripe   fig</pre>');
    cy.contains('ripe   fig').should('match', 'pre');
    cy.contains('pre', 'ripe fig').should('not.exist');
  });

  it('takes quotes, brackets and backslashes as text', () => {
    show(`<p>it's "ripe" (really) [a] C:\\figs</p>`);
    cy.contains(`it's "ripe" (really) [a] C:\\figs`).should('match', 'p');
  });

  it('finds a submit input by its value', () => {
    show('<form><input type="submit" value="Send the figs"></form>');
    cy.contains('Send the figs').should('match', 'input');
    cy.contains('the figs').should('match', 'input');
    cy.contains(/^Send/).should('match', 'input');
  });

  it('does not find a submit input by part of a word', () => {
    show('<input type="submit" value="Sending">');
    cy.contains('Send').should('not.exist');
  });

  it('does not find other inputs by their value', () => {
    show('<input value="fig"><input type="button" value="fig">');
    cy.contains('fig').should('not.exist');
  });

  it('skips scripts and styles', () => {
    show('<script type="text/plain">fig</script><style>/* fig */</style><p>fig</p>');
    cy.contains('fig').should('match', 'p');
  });

  it('finds hidden text', () => {
    show('<p hidden>fig</p>');
    cy.contains('fig').should('not.be.visible');
  });

  it('searches every element of the subject', () => {
    show('<b>fig</b><p><b>kiwi</b></p><p><b id="c">fig</b></p>');
    cy.get('p').contains('fig').should('have.id', 'c');
  });

  it('yields the subject itself when nothing inside it matches', () => {
    show('<p>kiwi</p><p id="b">fig</p>');
    cy.get('p').contains('fig').should('have.id', 'b');
  });

  it('searches the page when chained off the window or document', () => {
    show('<p>fig</p>');
    cy.window().contains('fig').should('match', 'p');
    cy.document().contains('fig').should('match', 'p');
  });

  it('searches the scope of .within()', () => {
    show('<b>fig</b><p><b id="b">fig</b></p>');
    cy.get('p').within(() => cy.contains('fig').should('have.id', 'b'));
  });

  it('waits for the text', () => {
    const stage = show('<p>kiwi</p>');
    cy.on('command:retry', () => (stage.firstChild.textContent = 'fig'));
    cy.contains('fig').should('match', 'p');
  });

  it('fails when the case differs', (done) => {
    show('<p>Fig</p>');
    failsWith(done, "Expected to find content: 'fig' but never did.");
    cy.contains('fig', { timeout: 50 });
  });

  it('fails on text that is only in a script', (done) => {
    show('<script type="text/plain">fig</script>');
    failsWith(done, "Expected to find content: 'fig'");
    cy.contains('fig', { timeout: 50 });
  });

  it('fails when the selector does not match, and names it', (done) => {
    show('<p>fig</p>');
    failsWith(done, "Expected to find content: 'fig' within the selector: 'b' but never did.");
    cy.contains('b', 'fig', { timeout: 50 });
  });

  it('fails when the text is outside the subject, and names it', (done) => {
    show('<p id="a"></p><b>fig</b>');
    failsWith(done, "'/fig/' within the element: <p#a> and with the selector: 'b' but never did.");
    cy.get('p').contains('b', /fig/, { timeout: 50 });
  });

  it('fails when the text stays', (done) => {
    show('<p>fig</p>');
    failsWith(done, "Expected not to find content: 'fig' but continuously found it.");
    cy.contains('fig', { timeout: 50 }).should('not.exist');
  });

  it('fails on a length above one', (done) => {
    show('<p>fig</p><p>fig</p>');
    failsWith(done, '`cy.contains()` only ever returns one element');
    cy.contains('fig').should('have.length', 2);
  });

  it('fails on an empty string', (done) => {
    failsWith(done, '`cy.contains()` cannot be passed an empty string.');
    cy.contains('');
  });

  it('fails on content of another type', (done) => {
    failsWith(done, '`cy.contains()` can only accept a string, number or regular expression.');
    cy.contains(undefined);
  });

  it('fails on a case-insensitive pattern with matchCase: true', (done) => {
    failsWith(done, 'Those options conflict');
    cy.contains(/fig/i, { matchCase: true });
  });

  it('fails on a subject that is not in the DOM', (done) => {
    failsWith(done, '`cy.contains()` failed because it requires a DOM element, window or document.');
    cy.wrap('fig').contains('fig', { timeout: 50 });
  });
});
