import { useState } from 'react';
import { KEY_EVENTS, listen } from '../cypress/support/listen.js';

describe('type: where keys go', () => {
  it('follows focus from field to field', () => {
    show(
      '<input id="a" oninput="this.nextSibling.focus()"><input id="b" oninput="this.nextSibling.focus()"><input id="c">',
    );
    cy.get('#a').type('1234').should('have.value', '1');
    cy.get('#b').should('have.value', '2');
    cy.get('#c').should('have.value', '34');
  });

  it('splits a stroke when keydown moves focus', () => {
    const events = listen(
      show('<input id="a" onkeydown="this.nextSibling.focus()"><input id="b">'),
      'keydown keypress input keyup',
      (e) => `${e.type} ${e.target.id}`,
    );
    cy.get('#a').type('x');
    cy.wrap(events).should('eql', ['keydown a', 'keypress b', 'input b', 'keyup b']);
  });

  it('stays on the subject with force', () => {
    show('<input id="a" oninput="this.nextSibling.focus()"><input id="b">');
    cy.get('#a').type('12', { force: true }).should('have.value', '12');
  });

  it('goes on in a field that blurs itself', () => {
    show('<input oninput="this.blur()">');
    cy.get('input').type('abc').should('have.value', 'abc');
  });

  it('reaches the field inside a wrapper', () => {
    show('<span id="wrapper" style="display: inline-block"><input></span>');
    cy.get('#wrapper').type('fig').should('have.id', 'wrapper');
    cy.get('input').should('have.value', 'fig');
  });

  it('reaches the field of a label', () => {
    show('<label for="name">Name</label><input id="name">');
    cy.get('label').type('fig');
    cy.get('input').should('have.value', 'fig');
  });

  it('reaches the field that its click opens', () => {
    show(
      '<button onclick="this.nextSibling.hidden = false; this.nextSibling.focus()">Edit</button><input hidden>',
    );
    cy.get('button').type('fig');
    cy.get('input').should('have.value', 'fig');
  });

  it('types on body without a click', () => {
    const events = listen(document.body, `click ${KEY_EVENTS}`);
    cy.get('body').type('a');
    cy.wrap(events).should('eql', ['keydown', 'keypress', 'beforeinput', 'textInput', 'keyup']);
  });

  it('sends keys typed on body to the focused field', () => {
    show('<input>').firstChild.focus();
    cy.get('body').type('fig');
    cy.get('input').should('have.value', 'fig');
  });

  it('types in a shadow root, and its key events leave it', () => {
    const stage = show('<div id="host"></div>');
    stage.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<input>';
    const events = listen(stage, 'keydown input keyup', (e) => `${e.type} ${e.target.id}`);
    cy.get('#host').shadow().find('input').type('a').should('have.value', 'a');
    cy.wrap(events).should('eql', ['keydown host', 'input host', 'keyup host']);
  });

  it('waits for a field to be enabled', () => {
    const input = show('<input disabled>').firstChild;
    cy.on('command:retry', () => (input.disabled = false));
    cy.get('input').type('fig').should('have.value', 'fig');
  });

  it('waits for a focused field to be writable', () => {
    const input = show('<input readonly>').firstChild;
    cy.on('command:retry', () => (input.readOnly = false));
    cy.get('input').focus().type('fig').should('have.value', 'fig');
  });

  it('types into a covered field that has focus', () => {
    show('<input><div style="position: fixed; inset: 0"></div>').firstChild.focus();
    cy.get('input').type('fig').should('have.value', 'fig');
  });

  it('scrolls to a field that has focus', () => {
    show('<div style="height: 3000px"></div><input>').lastChild.focus({ preventScroll: true });
    cy.get('input').type('a');
    cy.window().its('scrollY').should('be.above', 2000);
  });

  it('types by force into hidden, disabled and readonly fields', () => {
    show('<input hidden><input disabled><input readonly>');
    cy.get('[hidden]').type('a', { force: true }).should('have.value', 'a');
    cy.get('[disabled]').type('b', { force: true }).should('have.value', 'b');
    cy.get('[readonly]').type('c', { force: true }).should('have.value', 'c');
  });

  it('leaves alone a readonly field that focus moves to', () => {
    show('<input oninput="this.nextSibling.focus()"><input readonly>');
    cy.get('input').first().type('ab');
    cy.get('[readonly]').should('have.value', '').and('have.focus');
  });
});

describe('type: React', () => {
  function Field({ format = (text) => text, initial = '', ...props }) {
    const [value, setValue] = useState(initial);
    return (
      <>
        <input {...props} value={value} onChange={(event) => setValue(format(event.target.value))} />
        <output>{value}</output>
      </>
    );
  }

  it('updates the state of a controlled input', () => {
    cy.mount(<Field />);
    cy.get('input').type('figs{backspace}{moveToStart}a ');
    cy.get('output').should('have.text', 'a fig');
  });

  it('keeps up with no delay', () => {
    cy.mount(<Field format={(text) => text.toUpperCase()} />);
    cy.get('input').type('fig tree', { delay: 0 }).should('have.value', 'FIG TREE');
  });

  it('follows a mask that inserts characters', () => {
    cy.mount(<Field format={(text) => text.replace(/\D/g, '').replace(/(\d{4})(?=\d)/g, '$1 ')} />);
    cy.get('input').type('4242x424242').should('have.value', '4242 4242 42');
  });

  it('updates a controlled date input', () => {
    cy.mount(<Field type="date" />);
    cy.get('input').type('2020-01-02');
    cy.get('output').should('have.text', '2020-01-02');
  });

  it('types in front of the zero that a cleared number field falls back to', () => {
    cy.mount(<Field type="number" initial={7} format={Number} />);
    cy.get('input').clear().type('5').should('have.value', '50');
  });

  it('fails to change an input whose value is fixed', (done) => {
    cy.mount(<input value="fixed" onChange={() => {}} />);
    failsWith(done, "but the value was 'fixed'");
    cy.get('input').type('x', { timeout: 50 }).should('have.value', 'fixedx');
  });
});

describe('type: timing', () => {
  it('lets a short timer of the page run between keys', () => {
    show('<input oninput="setTimeout(() => (this.value += \'-\'))">');
    cy.get('input').type('abc').should('have.value', 'a-b-c-');
  });

  it('lets a timer started by its click run before the first key', () => {
    show('<input value="old" onfocus="setTimeout(() => this.select())">');
    cy.get('input').type('new').should('have.value', 'new');
  });

  it('waits for the delay option', () => {
    const times = listen(show('<input>'), 'keydown', () => performance.now());
    cy.get('input').type('ab', { delay: 60 });
    cy.then(() => expect(times[1] - times[0]).to.be.above(50));
  });

  it("waits for the test's keystrokeDelay", { keystrokeDelay: 60 }, () => {
    const times = listen(show('<input>'), 'keydown', () => performance.now());
    cy.get('input').type('ab');
    cy.then(() => expect(times[1] - times[0]).to.be.above(50));
  });

  it('does not count the delays against its timeout', () => {
    show('<input>');
    cy.get('input').type('abc', { delay: 40, timeout: 100, force: true }).should('have.value', 'abc');
  });

  it('types under a frozen clock', () => {
    show('<input>');
    cy.clock();
    cy.get('input').type('fig', { delay: 1 }).should('have.value', 'fig');
  });

  describe('Cypress.Keyboard.defaults', () => {
    afterEach(() => {
      Cypress.Keyboard.defaults({ keystrokeDelay: 10 });
    });

    it('sets the delay and returns the settings', () => {
      const times = listen(show('<input>'), 'keydown', () => performance.now());
      expect(Cypress.Keyboard.defaults({ keystrokeDelay: 60 })).to.eql({ keystrokeDelay: 60 });
      cy.get('input').type('ab');
      cy.then(() => expect(times[1] - times[0]).to.be.above(50));
    });

    it('fails without an object', (done) => {
      failsWith(done, '`Cypress.Keyboard.defaults()` must be called with an object. You passed: `5`');
      Cypress.Keyboard.defaults(5);
    });

    it('fails on a negative delay', (done) => {
      failsWith(done, '`keystrokeDelay` option must be 0 (zero) or a positive number. You passed: `-1`');
      Cypress.Keyboard.defaults({ keystrokeDelay: -1 });
    });
  });
});
