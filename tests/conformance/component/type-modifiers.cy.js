import { KEY_EVENTS, listen } from '../cypress/support/listen.js';

describe('type: modifiers', () => {
  it('holds a modifier until the end of the text', () => {
    const events = listen(show('<input>'), 'keydown keyup', (e) => [e.type, e.key, e.shiftKey]);
    cy.get('input').type('{shift}a').should('have.value', 'a');
    cy.wrap(events).should('eql', [
      ['keydown', 'Shift', true],
      ['keydown', 'a', true],
      ['keyup', 'a', true],
      ['keyup', 'Shift', false],
    ]);
  });

  it('describes the left-hand modifier keys', () => {
    const keys = listen(show('<input>'), 'keydown', (e) => [e.key, e.code, e.keyCode, e.location]);
    cy.get('input').type('{alt}{ctrl}{meta}{shift}');
    cy.wrap(keys).should('eql', [
      ['Alt', 'AltLeft', 18, 1],
      ['Control', 'ControlLeft', 17, 1],
      ['Meta', 'MetaLeft', 91, 1],
      ['Shift', 'ShiftLeft', 16, 1],
    ]);
  });

  it('knows the aliases, and presses a held key only once', () => {
    const events = listen(show('<input>'), 'keydown keyup', (e) => `${e.type} ${e.key}`);
    cy.get('input').type('{option}{control}{command}{cmd}');
    cy.wrap(events).should('eql', [
      'keydown Alt',
      'keydown Control',
      'keydown Meta',
      'keyup Alt',
      'keyup Control',
      'keyup Meta',
    ]);
  });

  it('still types text while Control is held', () => {
    show('<input>');
    cy.get('input').type('{ctrl}ab').should('have.value', 'ab');
  });

  it('releases modifiers after the command', () => {
    const keys = listen(show('<input>'), 'keypress', (e) => [e.key, e.ctrlKey]);
    cy.get('input').type('{ctrl}a').type('b');
    cy.wrap(keys).should('eql', [
      ['a', true],
      ['b', false],
    ]);
  });

  it('keeps them through the next command with release: false', () => {
    const keys = listen(show('<input>'), 'keyup', (e) => [e.key, e.altKey]);
    cy.get('input').type('{alt}a', { release: false }).type('b').type('c');
    cy.wrap(keys).should('eql', [
      ['a', true],
      ['b', true],
      ['c', false],
    ]);
  });

  it('lets a held modifier reach clicks until it is typed again', () => {
    const events = listen(show('<p>Row</p>'), 'click', (e) => e.shiftKey);
    cy.get('body').type('{shift}', { release: false });
    cy.get('p').click();
    cy.get('body').type('{shift}');
    cy.get('p').click();
    cy.wrap(events).should('eql', [true, false]);
  });

  it('fires only keyup for a modifier that is typed while held', () => {
    const events = listen(show('<input>'), 'keydown keyup');
    cy.get('input').type('{meta}', { release: false }).type('{meta}');
    cy.wrap(events).should('eql', ['keydown', 'keyup']);
  });

  it('ends a test with a modifier held', () => {
    const keys = listen(show('<input>'), 'keyup', (e) => e.metaKey);
    cy.get('input').type('{meta}a', { release: false });
    cy.wrap(keys).should('eql', [true]);
  });

  it('starts the next test with none', () => {
    const keys = listen(show('<input>'), 'keyup', (e) => e.metaKey);
    cy.get('input').type('a');
    cy.wrap(keys).should('eql', [false]);
  });
});

describe('type: combinations', () => {
  it('releases its modifiers in reverse order', () => {
    const events = listen(show('<input>'), KEY_EVENTS, (e) => [e.type, e.key, e.ctrlKey, e.altKey]);
    cy.get('input').type('{ctrl+alt+s}').should('have.value', '');
    cy.wrap(events).should('eql', [
      ['keydown', 'Control', true, false],
      ['keydown', 'Alt', true, true],
      ['keydown', 's', true, true],
      ['keyup', 's', true, true],
      ['keyup', 'Alt', true, false],
      ['keyup', 'Control', false, false],
    ]);
  });

  it('types the character when Shift is the only modifier', () => {
    const keys = listen(show('<input>'), 'keypress', (e) => [e.key, e.shiftKey]);
    cy.get('input').type('{shift+a}b').should('have.value', 'ab');
    cy.wrap(keys).should('eql', [
      ['a', true],
      ['b', false],
    ]);
  });

  it('takes the plus key and special keys', () => {
    const keys = listen(show('<input>'), 'keydown', (e) => e.key);
    cy.get('input').type('{ctrl++}{alt+upArrow}');
    cy.wrap(keys).should('eql', ['Control', '+', 'Alt', 'ArrowUp']);
  });

  it('breaks the line on {shift+enter}', () => {
    show('<textarea></textarea>');
    cy.get('textarea').type('a{shift+enter}b').should('have.value', 'a\nb');
  });

  it('breaks the line silently on {ctrl+enter}', () => {
    const events = listen(show('<textarea></textarea>'), KEY_EVENTS);
    cy.get('textarea').type('{ctrl+enter}').should('have.value', '\n');
    cy.wrap(events).should('eql', ['keydown', 'keydown', 'keyup', 'keyup']);
  });

  it('fails on a combination with an ordinary key in front', (done) => {
    show('<input>');
    failsWith(done, '`a` is not a modifier.');
    cy.get('input').type('{a+b}');
  });

  it('fails on a capitalised modifier in a combination', (done) => {
    show('<input>');
    failsWith(done, '`Ctrl` is not a modifier.');
    cy.get('input').type('{Ctrl+s}');
  });

  it('fails on a combination without a key', (done) => {
    show('<input>');
    failsWith(done, 'Special character sequence: `{ctrl+}` is not recognized.');
    cy.get('input').type('{ctrl+}');
  });

  it('fails on a combination with an unknown key', (done) => {
    show('<input>');
    failsWith(done, 'Special character sequence: `{f5}` is not recognized.');
    cy.get('input').type('{ctrl+f5}');
  });
});
