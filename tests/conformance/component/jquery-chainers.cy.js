describe('jQuery chainers', () => {
  it('have.text compares the whole text of all the elements, untrimmed', () => {
    show('<b> fig </b><b>7</b>');
    cy.get('b').should('have.text', ' fig 7').and('not.have.text', 'fig 7');
    cy.get('b:last').should('have.text', 7);
  });

  it('contain.text, include.html and contain.value accept a part', () => {
    show('<p>a <b>fig</b></p><input value="kiwis">');
    cy.get('p').should('contain.text', 'fig').and('include.html', '<b>').and('not.contain.text', 'kiwi');
    cy.get('input').should('contain.value', 'kiwi');
  });

  it('have.html compares the markup inside', () => {
    show('<p>a <b>fig</b></p>');
    cy.get('p').should('have.html', 'a <b>fig</b>');
  });

  it('have.value takes a number as text, except where the value is a number', () => {
    show('<input value="7"><progress value="3" max="9"></progress>');
    cy.get('input').should('have.value', 7);
    cy.get('progress').should('have.value', 3).and('not.have.value', '3');
  });

  it('contain.value looks among the values of a multiple select', () => {
    show('<select multiple><option selected>fig</option><option selected>kiwi</option></select>');
    cy.get('select').should('contain.value', 'kiwi').and('not.contain.value', 'ki');
  });

  it('have.class holds when any element has it', () => {
    show('<b class="ripe sweet"></b><b class="sour"></b>');
    cy.get('b').should('have.class', 'sour').and('have.class', 'ripe sweet').and('not.have.class', 'rip');
  });

  it('have.id takes a number as text', () => {
    show('<b id="7"></b>');
    cy.get('b').should('have.id', 7).and('not.have.id', '8');
  });

  it('have.attr with a value keeps the subject', () => {
    show('<a href="/figs" tabindex="2">fig</a>');
    cy.get('a').should('have.attr', 'href', '/figs').and('have.attr', 'tabindex', 2).and('have.text', 'fig');
  });

  it('have.attr, have.prop and have.css with a name alone yield the value', () => {
    show('<input name="fig" maxlength="4" style="color: red">');
    cy.get('input').should('have.attr', 'name').and('equal', 'fig');
    cy.get('input').should('have.prop', 'maxLength').and('equal', 4);
    cy.get('input').should('have.css', 'color').and('equal', 'rgb(255, 0, 0)');
  });

  it('have.attr gives a boolean attribute its own name as value', () => {
    show('<input disabled>');
    cy.get('input').should('have.attr', 'disabled', 'disabled');
  });

  it('not.have.attr passes on another value or no attribute', () => {
    show('<a href="/figs"></a>');
    cy.get('a').should('not.have.attr', 'href', '/kiwis').and('not.have.attr', 'target');
  });

  it('have.prop compares strictly', () => {
    show('<input type="checkbox" tabindex="2">');
    cy.get('input').should('have.prop', 'checked', false).and('not.have.prop', 'tabIndex', '2');
  });

  it('have.data reads converted data attributes and yields the value', () => {
    show('<b data-fruit-count="3"></b>');
    cy.get('b').should('have.data', 'fruitCount', 3);
    cy.get('b').should('have.data', 'fruitCount').and('be.above', 2);
    cy.get('b').should('not.have.data', 'colour');
  });

  it('tests the state of controls', () => {
    show(
      '<input type="radio" checked disabled><select><option>a</option><option selected>b</option></select>',
    );
    cy.get('input').should('be.checked').and('be.disabled').and('not.be.enabled');
    cy.get('option:last').should('be.selected');
    cy.get('option:first').should('not.be.selected');
  });

  it('be.disabled follows a disabled fieldset, but not aria-disabled', () => {
    show('<fieldset disabled><input></fieldset><button aria-disabled="true"></button>');
    cy.get('input').should('be.disabled');
    cy.get('button').should('be.enabled');
  });

  it('have.focus and be.focused', () => {
    show('<input id="a"><input id="b">').firstChild.focus();
    cy.get('#a').should('have.focus').and('be.focused');
    cy.get('#b').should('not.have.focus');
  });

  it('be.empty means no child nodes but comments', () => {
    show('<p id="a"><!-- fig --></p><p id="b"> </p><input value="fig">');
    cy.get('#a').should('be.empty');
    cy.get('#b').should('not.be.empty');
    cy.get('input').should('be.empty');
  });

  it('match and have.descendants take selectors', () => {
    show('<p class="on"><b></b></p>');
    cy.get('p').should('match', 'p.on').and('have.descendants', 'b').and('not.have.descendants', 'p');
  });

  it('contain looks for text in any element, or in a submit value', () => {
    show(`<p>kiwi</p><p>it's a <b>fig</b> 7</p><form><input type="submit" value="Send now"></form>`);
    cy.get('p').should('contain', "it's a fig").and('contain', 7).and('not.contain', 'kiwiit');
    cy.get('form').should('contain', 'Send');
  });

  it('have.length counts elements, and takes text as a number', () => {
    show('<b></b><b></b>');
    cy.get('b').should('have.length', '2').and('have.length.greaterThan', 1);
    cy.get('i').should('have.length', 0);
  });

  it('have.length and exist leave out detached elements', () => {
    show('<b></b><b></b>');
    const $bold = Cypress.$('b');
    $bold[0].remove();
    expect($bold).to.have.length(1);
    expect($bold.first()).not.to.exist;
  });

  it('works on a bare element', () => {
    const link = show('<a href="/figs" class="on">fig</a>').firstChild;
    expect(link).to.be.visible.and.have.class('on').and.contain('fig');
  });

  const FAILURES = [
    [['have.text', 'fi'], "expected '<a#it.on>' to have text 'fi', but the text was 'fig'"],
    [['not.have.text', 'fig'], "expected '<a#it.on>' not to have text 'fig'"],
    [['contain.text', 'kiwi'], "to contain text 'kiwi', but the text was 'fig'"],
    [['have.html', 'kiwi'], "to have HTML 'kiwi', but the HTML was 'fig'"],
    [['have.value', 'fig'], "to have value 'fig', but the value was ''"],
    [['have.class', 'off'], "to have class 'off'"],
    [['not.have.class', 'on'], "not to have class 'on'"],
    [['have.id', 'other'], "to have id 'other'"],
    [['have.attr', 'target'], "to have attribute 'target'"],
    [['have.attr', 'href', '/kiwis'], "attribute 'href' with the value '/kiwis', but the value was '/figs'"],
    [['have.attr', 'href', undefined], "attribute 'href' with the value undefined"],
    [['not.have.attr', 'href'], "not to have attribute 'href'"],
    [['have.prop', 'hidden', 'false'], "property 'hidden' with the value 'false', but the value was false"],
    [
      ['have.css', 'color', 'red'],
      "CSS property 'color' with the value 'red', but the value was 'rgb(255, 0, 0)'",
    ],
    [['have.data', 'ripe'], "to have property 'ripe'"],
    [['be.checked'], "to be 'checked'"],
    [['be.disabled'], "to be 'disabled'"],
    [['be.enabled'], "to be 'enabled'"],
    [['be.hidden'], "to be 'hidden'"],
    [['be.empty'], "to be 'empty'"],
    [['have.focus'], "to be 'focused'"],
    [['match', 'b'], "to match 'b'"],
    [['match', /fig/], 'to match /fig/'],
    [['have.descendants', 'b'], "to have descendants 'b'"],
    [['contain', 'Fig'], "expected '<a#it.on>' to contain 'Fig'"],
    [['not.contain', 'ig'], "not to contain 'ig'"],
    [['have.length', 2], "Not enough elements found. Found '1', expected '2'."],
    [['have.length', 0], "Too many elements found. Found '1', expected '0'."],
    [['have.length', 'many'], 'You must provide a valid number to a `length` assertion'],
  ];

  for (const [assertion, message] of FAILURES) {
    it(`fails ${assertion.join(' ')}`, (done) => {
      show('<a id="it" class="on" href="/figs" style="color: red">fig</a>');
      failsWith(done, message);
      cy.get('a', { timeout: 20 }).should(...assertion);
    });
  }

  it('fails on an empty collection even when negated', (done) => {
    failsWith(done, "not to have class 'on'");
    cy.then(() => expect(Cypress.$('.nothing')).not.to.have.class('on'));
  });

  it('fails on a subject that is not in the DOM even when negated', (done) => {
    failsWith(done, 'neither a DOM object or a jQuery object');
    cy.then(() => expect('fig').not.to.be.visible);
  });

  it('fails when an earlier chainer has changed the subject', (done) => {
    show('<a href="/figs">fig</a>');
    failsWith(done, 'neither a DOM object or a jQuery object');
    cy.get('a', { timeout: 50 }).should('have.attr', 'href').and('have.text', 'fig');
  });
});
