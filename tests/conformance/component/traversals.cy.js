describe('traversals', () => {
  beforeEach(() => {
    show(
      '<nav><ul><li id="a">A</li><li id="b" class="on">B</li><li id="c"><i>C</i></li><li id="d" class="on">D</li></ul></nav>',
    );
  });

  it('children', () => {
    cy.get('ul').children().should('have.length', 4);
    cy.get('ul').children('.on').should('have.text', 'BD');
  });

  it('find', () => {
    cy.get('nav').find('i').should('have.text', 'C');
    cy.get('ul').find('> .on').should('have.text', 'BD');
    cy.document().find('#a').should('have.text', 'A');
  });

  it('closest, which starts at the element itself', () => {
    cy.get('i').closest('li').should('have.id', 'c');
    cy.get('#a').closest('li').should('have.id', 'a');
  });

  it('parent', () => {
    cy.get('li').parent().should('have.length', 1).and('match', 'ul');
    cy.get('i').parent('ul').should('not.exist');
  });

  it('parents, nearest first', () => {
    cy.get('i').parents().first().should('have.id', 'c');
    cy.get('i').parents('nav, ul').should('have.length', 2);
  });

  it('parentsUntil', () => {
    cy.get('i').parentsUntil('nav').should('have.length', 2);
    cy.get('i').parentsUntil('nav', 'ul').should('have.length', 1).and('match', 'ul');
  });

  it('next and prev', () => {
    cy.get('#b').next().should('have.id', 'c');
    cy.get('#b').prev().should('have.id', 'a');
    cy.get('#b').next('.on').should('not.exist');
  });

  it('nextAll and prevAll', () => {
    cy.get('#a').nextAll('.on').should('have.text', 'BD');
    cy.get('#d').prevAll().should('have.text', 'CBA');
  });

  it('nextUntil and prevUntil', () => {
    cy.get('#a').nextUntil('#d').should('have.text', 'BC');
    cy.get('#d').prevUntil('#a', '.on').should('have.text', 'B');
  });

  it('siblings', () => {
    cy.get('#b').siblings().should('have.text', 'ACD');
    cy.get('#b').siblings('.on').should('have.text', 'D');
  });

  it('first, last and eq', () => {
    cy.get('li').first().should('have.id', 'a');
    cy.get('li').last().should('have.id', 'd');
    cy.get('li').eq(1).should('have.id', 'b');
    cy.get('li').eq(-2).should('have.id', 'c');
    cy.get('li').eq('1').should('have.id', 'b');
  });

  it('filter and not, by selector', () => {
    cy.get('li').filter('.on').should('have.text', 'BD');
    cy.get('li').not('.on').should('have.text', 'AC');
    cy.get('li').filter(':contains("C")').should('have.id', 'c');
  });

  it('filter and not, by function', () => {
    cy.get('li')
      .filter((index) => index > 1)
      .should('have.text', 'CD');
    cy.get('li')
      .not((_, item) => item.id === 'a')
      .should('have.text', 'BCD');
  });

  it('filter and not, by collection', () => {
    cy.get('li').filter(Cypress.$('#a')).should('have.text', 'A');
    cy.get('li').not(Cypress.$('.on')).should('have.text', 'AC');
  });

  it('takes options with or without a selector', () => {
    cy.get('ul').children({ log: false }).should('have.length', 4);
    cy.get('#a').nextUntil('#d', { log: false }).should('have.text', 'BC');
    cy.get('#a').nextUntil('#d', '.on', { log: false }).should('have.text', 'B');
  });

  it('starts from a bare element', () => {
    cy.wrap(document.querySelector('#c')).find('i').should('have.text', 'C');
  });

  it('runs the whole chain again after a re-render', () => {
    cy.on('command:retry', () => (document.querySelector('nav').innerHTML = '<ul><li><b>E</b></li></ul>'));
    cy.get('ul').children().first().find('b').should('have.text', 'E');
  });

  it('fails when find matches nothing', (done) => {
    failsWith(done, 'Expected to find element: `b`, but never found it. Queried from');
    cy.get('ul').find('b', { timeout: 50 });
  });

  it('fails when find matches only the subject', (done) => {
    failsWith(done, 'Expected to find element: `ul`');
    cy.get('ul').find('ul', { timeout: 50 });
  });

  it('fails on an index past the end', (done) => {
    failsWith(done, 'Expected to find element: `4`');
    cy.get('li').eq(4, { timeout: 50 });
  });

  it('fails when there is no next element', (done) => {
    failsWith(done, 'Expected to find element: `next`');
    cy.get('#d').next({ timeout: 50 });
  });

  it('fails not.exist when an earlier step finds nothing', (done) => {
    failsWith(done, 'Expected to find element: `ol`');
    cy.get('ol', { timeout: 50 }).find('li').should('not.exist');
  });

  it('fails on a subject that is not in the DOM', (done) => {
    failsWith(done, '`cy.first()` failed because it requires a DOM element or document.');
    cy.wrap([1, 2]).first({ timeout: 50 });
  });

  it('fails on a subject that has left the page', (done) => {
    const $item = Cypress.$('#c').remove();
    failsWith(done, '`cy.find()` failed because the page updated', 'no longer attached to the DOM');
    cy.wrap($item).find('i', { timeout: 50 });
  });

  it('fails on a selector that cannot be parsed', (done) => {
    failsWith(done, 'Syntax error, unrecognized expression');
    cy.get('ul').find('li[', { timeout: 50 }).should('not.exist');
  });
});
