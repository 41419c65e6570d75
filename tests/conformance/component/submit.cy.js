import { listen } from '../cypress/support/listen.js';

describe('type: implicit submission', () => {
  it('submits a form with one field and no button', () => {
    const events = listen(
      show('<form onsubmit="return false"><input></form>'),
      'keydown change submit keyup',
    );
    cy.get('input').type('a{enter}');
    cy.wrap(events).should('eql', ['keydown', 'keyup', 'keydown', 'change', 'submit', 'keyup']);
  });

  it('does not count checkboxes, hidden inputs or textareas as fields', () => {
    const events = listen(
      show(
        '<form onsubmit="return false"><input id="a"><input type="checkbox"><input type="hidden"><textarea></textarea></form>',
      ),
      'submit',
    );
    cy.get('#a').type('{enter}');
    cy.wrap(events).should('eql', ['submit']);
  });

  it('clicks the first submit button', () => {
    const stage = show(
      '<form id="form" onsubmit="return false"><input id="a"><input><button type="button"></button><button type="reset"></button><button id="save"></button><input type="submit"></form>',
    );
    const events = listen(stage, 'click submit', (e) => `${e.type} ${e.target.id}`);
    cy.get('#a').focus().type('{enter}');
    cy.wrap(events).should('eql', ['click save', 'submit form']);
  });

  it('finds a button outside the form by its form attribute', () => {
    const events = listen(
      show('<form id="a:b" onsubmit="return false"><input><input></form><button form="a:b">Save</button>'),
      'click submit',
    );
    cy.get('input').first().focus().type('{enter}');
    cy.wrap(events).should('eql', ['click', 'submit']);
  });

  it('submits from a checkbox', () => {
    const events = listen(
      show('<form onsubmit="return false"><input type="checkbox"><button>Save</button></form>'),
      'submit',
    );
    cy.get('input').focus().type('{enter}').should('not.be.checked');
    cy.wrap(events).should('eql', ['submit']);
  });

  for (const [reason, fields] of [
    ['two fields and no button', '<input id="a"><input>'],
    ['a disabled submit button', '<input id="a"><button disabled>Save</button>'],
    ['a button that cancels its click', '<input id="a"><button onclick="return false">Save</button>'],
    ['an invalid field', '<input id="a" required><button>Save</button>'],
    ['a cancelled keydown', '<input id="a" onkeydown="return false">'],
    ['a cancelled keypress', '<input id="a" onkeypress="return false">'],
    ['Enter in a textarea', '<textarea id="a"></textarea><button>Save</button>'],
  ]) {
    it(`fails to submit with ${reason}`, (done) => {
      const events = listen(show(`<form onsubmit="return false">${fields}</form>`), 'submit');
      failsWith(done, "expected [] to include 'submit'");
      cy.get('#a').type('{enter}');
      cy.wrap(events, { timeout: 50 }).should('include', 'submit');
    });
  }
});

describe('submit', () => {
  it('fires a cancelable, bubbling event and yields the form', () => {
    const events = listen(
      show('<form id="form" onsubmit="return false"><button>Save</button></form>'),
      'click submit',
      (e) => [e.type, e.bubbles, e.cancelable],
    );
    cy.get('form').submit().should('have.id', 'form');
    cy.wrap(events).should('eql', [['submit', true, true]]);
  });

  it('sends the form when nothing cancels', () => {
    show('<dialog open><form method="dialog"></form></dialog>');
    cy.get('form').submit();
    cy.get('dialog').should('not.have.attr', 'open');
  });

  it('does not send a cancelled form', () => {
    show('<dialog open><form method="dialog" onsubmit="return false"></form></dialog>');
    cy.get('form').submit();
    cy.get('dialog').should('have.attr', 'open');
  });

  it('skips validation and actionability', () => {
    const events = listen(
      show('<form hidden onsubmit="return false"><input required></form>'),
      'invalid submit',
    );
    cy.get('form').submit();
    cy.wrap(events).should('eql', ['submit']);
  });

  it('retries the assertions after it', () => {
    const form = show('<form onsubmit="return false"></form>').firstChild;
    cy.on('command:retry', () => form.classList.add('sent'));
    cy.get('form').submit().should('have.class', 'sent');
  });

  it('fails on an element that is no form', (done) => {
    show('<input id="name">');
    failsWith(done, '`cy.submit()` can only be called on a `<form>`. Your subject is a: `<input id="name">`');
    cy.get('input').submit();
  });

  it('fails on two forms', (done) => {
    show('<form></form><form></form>');
    failsWith(
      done,
      '`cy.submit()` can only be called on a single `form`. Your subject contained 2 `form` elements.',
    );
    cy.get('form').submit();
  });
});
