import { KEY_EVENTS, listen } from '../cypress/support/listen.js';

describe('clear', () => {
  it('selects all and presses Delete', () => {
    const events = listen(show('<input value="fig">'), `click ${KEY_EVENTS}`, (e) => e.key ?? e.type);
    cy.get('input').clear().should('have.value', '').and('have.focus');
    cy.wrap(events).should('eql', ['click', 'Delete', 'beforeinput', 'input', 'Delete']);
  });

  it('fires no input on an empty field', () => {
    const events = listen(show('<input>'), 'input change');
    cy.get('input').clear().blur();
    cy.wrap(events).should('eql', []);
  });

  it('fires change on blur', () => {
    const events = listen(show('<input value="fig">'), 'change');
    cy.get('input').clear().blur();
    cy.wrap(events).should('eql', ['change']);
  });

  it('fires no change when the same text is typed again', () => {
    const events = listen(show('<input value="fig">'), 'change');
    cy.get('input').clear().type('fig').blur();
    cy.wrap(events).should('eql', []);
  });

  for (const [type, value] of [
    ['number', '12'],
    ['email', 'a@b.c'],
    ['date', '2020-01-02'],
    ['time', '10:30'],
  ]) {
    it(`clears type=${type}`, () => {
      const values = listen(show(`<input type="${type}" value="${value}">`), 'input', (e) => e.target.value);
      cy.get('input').clear();
      cy.wrap(values).should('eql', ['']);
    });
  }

  it('clears contenteditable', () => {
    show('<div contenteditable><p>one</p><p>two</p></div>');
    cy.get('[contenteditable]').clear().should('have.text', '');
  });

  it('clears the field inside a wrapper while another has focus', () => {
    show('<span style="display: inline-block"><input value="fig"></span><input>').lastChild.focus();
    cy.get('span').clear();
    cy.get('span input').should('have.value', '');
  });

  it('clears hidden, disabled and readonly fields by force', () => {
    show('<input hidden value="a"><input disabled value="b"><input readonly value="c">');
    cy.get('[hidden]').clear({ force: true }).should('have.value', '');
    cy.get('[disabled]').clear({ force: true }).should('have.value', '');
    cy.get('[readonly]').clear({ force: true }).should('have.value', '');
  });

  it('waits for an element to become editable', () => {
    const cell = show('<p>fig</p>').firstChild;
    cy.on('command:retry', () => {
      cell.contentEditable = 'true';
      cell.focus();
    });
    cy.get('p').clear().should('have.text', '');
  });

  it('fails to clear when Delete is cancelled', (done) => {
    show('<input value="fig" onkeydown="return false">');
    failsWith(done, "but the value was 'fig'");
    cy.get('input').focus().clear({ timeout: 100 }).should('have.value', '');
  });

  it('fails on a wrapper while nothing has focus', (done) => {
    show('<span style="display: inline-block"><input value="fig"></span>');
    failsWith(done, '`cy.clear()` failed because it requires a valid clearable element.');
    cy.get('span').clear({ timeout: 100, waitForAnimations: false });
  });

  it('fails on a checkbox', (done) => {
    show('<input type="checkbox">');
    failsWith(
      done,
      '`cy.clear()` failed because it requires a valid clearable element.',
      '<input type="checkbox">',
    );
    cy.get('input').clear({ timeout: 100, waitForAnimations: false });
  });

  it('fails on a paragraph even by force', (done) => {
    show('<p>Text</p>');
    failsWith(done, '`cy.clear()` failed because it requires a valid clearable element.');
    cy.get('p').clear({ force: true, timeout: 50 });
  });

  it('fails on a disabled field', (done) => {
    show('<input disabled value="fig">');
    failsWith(done, '`cy.clear()` failed because this element is `disabled`');
    cy.get('input').clear({ timeout: 50 });
  });

  it('fails on a readonly field', (done) => {
    show('<input readonly value="fig">');
    failsWith(done, '`cy.clear()` failed because this element is readonly');
    cy.get('input').clear({ timeout: 50 });
  });

  it('fails on a hidden field', (done) => {
    show('<input hidden value="fig">');
    failsWith(done, '`cy.clear()` failed because this element is not visible');
    cy.get('input').clear({ timeout: 50 });
  });
});
