import { listen } from '../../cypress/support/listen.js';

describe('press: keys of Cypress 15', () => {
  it('types characters and numbers', () => {
    show('<input>');
    cy.get('input').focus();
    for (const key of ['a', 'Z', 7, '€', 'e\u0301', Cypress.Keyboard.Keys.SPACE]) cy.press(key);
    cy.get('input').should('have.value', 'aZ7€e\u0301 ');
  });

  it('moves the caret and deletes', () => {
    show('<input>');
    cy.get('input').type('abcd');
    const { LEFT, BACKSPACE, DELETE } = Cypress.Keyboard.Keys;
    for (const key of [LEFT, LEFT, BACKSPACE, DELETE]) cy.press(key);
    cy.get('input').should('have.value', 'ad');
  });

  it('fires keydown with the name of each named key', () => {
    const names = Object.values(Cypress.Keyboard.Keys);
    const codes = listen(show('<input onkeydown="return false">'), 'keydown', (e) => e.code);
    cy.get('input').focus();
    for (const name of names) cy.press(name);
    cy.wrap(codes).should('eql', names);
  });

  it('clicks a button with Enter and Space', () => {
    const clicks = listen(show('<button>Go</button>'), 'click', (e) => e.isTrusted);
    cy.get('button').focus();
    cy.press('Enter');
    cy.press('Space');
    cy.wrap(clicks).should('eql', [true, true]);
  });

  it('closes a modal dialog with Escape', () => {
    show('<dialog><button>Close</button></dialog>').firstChild.showModal();
    cy.press(Cypress.Keyboard.Keys.ESC);
    cy.get('dialog').should('not.have.attr', 'open');
  });

  it('fails without a key', (done) => {
    failsWith(done, '`undefined` is not supported by `cy.press()`.');
    cy.press();
  });
});

describe('type: secrets', () => {
  let logs;
  const logged = () => JSON.stringify(logs.map((log) => [log.get('message'), log.invoke('consoleProps')]));

  beforeEach(() => {
    logs = [];
    cy.on('log:added', (attributes, log) => attributes.name === 'type' && logs.push(log));
  });

  it('logs ordinary text', () => {
    show('<input>');
    cy.get('input').type('§ecret');
    cy.then(() => expect(logged()).to.include('§ecret'));
  });

  it('hides what is typed into a password field', () => {
    show('<input type="password">');
    cy.get('input').type('§ecret').should('have.value', '§ecret');
    cy.then(() => expect(logged()).to.include('••••••••').and.not.include('§'));
  });

  it('hides it when focus only later reaches a password field', () => {
    show('<button onclick="this.nextSibling.focus()">Unlock</button><input type="password">');
    cy.get('button').type('§ecret');
    cy.then(() => expect(logged()).to.include('••••••••').and.not.include('§'));
  });

  it('fails without quoting text that is not to be logged', (done) => {
    show('<input>');
    failsWith(done, 'Special character sequence: `{••••••••}` is not recognized.');
    cy.get('input').type('pa{ss}word', { log: false });
  });
});

describe('type and clear: where Cypress departs from a browser', () => {
  it('clears every element of the subject', () => {
    show('<input class="field" value="a"><textarea class="field">b\nc</textarea>');
    cy.get('.field').clear().should('have.length', 2);
    cy.get('input').should('have.value', '');
    cy.get('textarea').should('have.value', '');
  });

  it('clears the focused field inside a wrapper', () => {
    show('<span style="display: inline-block"><input value="fig"></span>');
    cy.get('span').click().clear();
    cy.get('input').should('have.value', '');
  });

  it('deletes an emoji whole', () => {
    show('<input value="a👍🏽">');
    cy.get('input').type('{backspace}').should('have.value', 'a');
  });

  it('counts a line break toward maxlength', () => {
    show('<textarea maxlength="1"></textarea>');
    cy.get('textarea').type('a{enter}').should('have.value', 'a');
  });

  it('goes to the start of an email input with {home}', () => {
    show('<input type="email" value="b">');
    cy.get('input').type('{home}a').should('have.value', 'ab');
  });

  it('steps a date several times', () => {
    show('<input type="date" value="2020-01-01">');
    cy.get('input').type('{upArrow}{upArrow}').should('have.value', '2020-01-03');
  });

  it('steps a number whose step is "any"', () => {
    show('<input type="number" step="any" value="1.5">');
    cy.get('input').type('{upArrow}').should('have.value', '2.5');
  });
});
