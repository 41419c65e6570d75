import { listen } from '../cypress/support/listen.js';

describe('press', () => {
  it('moves focus with Tab, skipping what cannot take it', () => {
    show('<input id="a"><input disabled><input tabindex="-1"><input id="b">');
    cy.get('#a').focus();
    cy.press(Cypress.Keyboard.Keys.TAB);
    cy.get('#b').should('have.focus');
  });

  it('fires trusted events', () => {
    const events = listen(show('<input id="a"><input id="b">'), 'keydown keyup', (e) => [
      e.type,
      e.key,
      e.code,
      e.target.id,
      e.isTrusted,
    ]);
    cy.get('#a').focus();
    cy.press('Tab');
    cy.wrap(events).should('eql', [
      ['keydown', 'Tab', 'Tab', 'a', true],
      ['keyup', 'Tab', 'Tab', 'b', true],
    ]);
  });

  it('leaves focus alone when the key is cancelled', () => {
    show('<input id="a" onkeydown="return false"><input>');
    cy.get('#a').focus();
    cy.press('Tab');
    cy.get('#a').should('have.focus');
  });

  it('yields null', () => {
    show('<input id="a"><input>');
    cy.get('#a').focus();
    cy.press('Tab').should('be.null');
  });

  it('fails on a word', (done) => {
    failsWith(done, '`Hello` is not supported by `cy.press()`.');
    cy.press('Hello');
  });

  it('fails on a function key', (done) => {
    failsWith(done, '`F5` is not supported by `cy.press()`.');
    cy.press('F5');
  });
});
