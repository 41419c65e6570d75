import { KEY_EVENTS, listen } from '../cypress/support/listen.js';

describe('type: the events of a key', () => {
  it('fires six events for a character', () => {
    const events = listen(show('<input>'), KEY_EVENTS);
    cy.get('input').type('a');
    cy.wrap(events).should('eql', ['keydown', 'keypress', 'beforeinput', 'textInput', 'input', 'keyup']);
  });

  it('clicks an element that lacks focus', () => {
    const events = listen(
      show('<input>'),
      'pointerdown mousedown focus focusin pointerup mouseup click keydown',
    );
    cy.get('input').type('a');
    cy.wrap(events).should('eql', [
      'pointerdown',
      'mousedown',
      'focus',
      'focusin',
      'pointerup',
      'mouseup',
      'click',
      'keydown',
    ]);
  });

  it('does not click an element that has focus', () => {
    const events = listen(show('<input>'), 'focus click keydown');
    cy.get('input').focus().type('a').type('b');
    cy.wrap(events).should('eql', ['focus', 'keydown', 'keydown']);
  });

  it('gives keypress the character code, and keydown and keyup the key code', () => {
    const events = listen(show('<input>'), 'keydown keypress keyup', (e) => [
      e.type,
      e.key,
      e.code,
      e.keyCode,
      e.which,
      e.charCode,
    ]);
    cy.get('input').type('a');
    cy.wrap(events).should('eql', [
      ['keydown', 'a', 'KeyA', 65, 65, 0],
      ['keypress', 'a', 'KeyA', 97, 97, 97],
      ['keyup', 'a', 'KeyA', 65, 65, 0],
    ]);
  });

  it('builds each event with its own class', () => {
    const events = listen(show('<input>'), KEY_EVENTS, (e) => [e.constructor.name, e.bubbles, e.cancelable]);
    cy.get('input').type('a');
    cy.wrap(events).should('eql', [
      ['KeyboardEvent', true, true],
      ['KeyboardEvent', true, true],
      ['InputEvent', true, true],
      ['TextEvent', true, true],
      ['InputEvent', true, false],
      ['KeyboardEvent', true, true],
    ]);
  });

  it("makes untrusted events that belong to the app's window", () => {
    const events = listen(show('<input>'), 'keydown', (e) => [
      e instanceof KeyboardEvent,
      e.view === window,
      e.isTrusted,
      e.repeat,
      e.composed,
    ]);
    cy.get('input').type('a');
    cy.wrap(events).should('eql', [[true, true, false, false, true]]);
  });

  it('puts the text in data, and an inputType on beforeinput only', () => {
    const events = listen(show('<input>'), 'beforeinput textInput input', (e) => [
      e.type,
      e.data,
      e.inputType,
    ]);
    cy.get('input').type('a');
    cy.wrap(events).should('eql', [
      ['beforeinput', 'a', 'insertText'],
      ['textInput', 'a', undefined],
      ['input', 'a', ''],
    ]);
  });

  it('changes the value between textInput and input', () => {
    const values = listen(show('<input>'), KEY_EVENTS, (e) => e.target.value);
    cy.get('input').type('a');
    cy.wrap(values).should('eql', ['', '', '', '', 'a', 'a']);
  });

  it('types capitals and symbols without Shift', () => {
    const keys = listen(show('<input>'), 'keydown', (e) => [e.key, e.code, e.keyCode, e.shiftKey]);
    cy.get('input').type('Z!7 ');
    cy.wrap(keys).should('eql', [
      ['Z', 'KeyZ', 90, false],
      ['!', 'Digit1', 49, false],
      ['7', 'Digit7', 55, false],
      [' ', 'Space', 32, false],
    ]);
  });

  it('knows the punctuation of a US keyboard', () => {
    const keys = listen(show('<input>'), 'keydown', (e) => `${e.code} ${e.keyCode}`);
    cy.get('input').type(':+,_./~[|}"*');
    cy.wrap(keys).should('eql', [
      'Semicolon 186',
      'Equal 187',
      'Comma 188',
      'Minus 189',
      'Period 190',
      'Slash 191',
      'Backquote 192',
      'BracketLeft 219',
      'Backslash 220',
      'BracketRight 221',
      'Quote 222',
      'Digit8 56',
    ]);
  });

  it('describes every special key', () => {
    const keys = listen(show('<input>'), 'keydown', (e) => `${e.key} ${e.code} ${e.keyCode}`);
    cy.get('input').type(
      '{backspace}{enter}{esc}{pageUp}{pageDown}{end}{home}{leftArrow}{upArrow}{rightArrow}{downArrow}{insert}{del}',
    );
    cy.wrap(keys).should('eql', [
      'Backspace Backspace 8',
      'Enter Enter 13',
      'Escape Escape 27',
      'PageUp PageUp 33',
      'PageDown PageDown 34',
      'End End 35',
      'Home Home 36',
      'ArrowLeft ArrowLeft 37',
      'ArrowUp ArrowUp 38',
      'ArrowRight ArrowRight 39',
      'ArrowDown ArrowDown 40',
      'Insert Insert 45',
      'Delete Delete 46',
    ]);
  });

  it('gives a character that the layout lacks no key code', () => {
    const events = listen(show('<input>'), 'keydown keypress', (e) => [e.key, e.code, e.keyCode]);
    cy.get('input').type('ж');
    cy.wrap(events).should('eql', [
      ['ж', '', 0],
      ['ж', '', 1078],
    ]);
  });

  it('types an emoji as one key', () => {
    const keys = listen(show('<input>'), 'keydown', (e) => e.key);
    cy.get('input').type('👩‍👩‍👧a🇳🇴').should('have.value', '👩‍👩‍👧a🇳🇴');
    cy.wrap(keys).should('eql', ['👩‍👩‍👧', 'a', '🇳🇴']);
  });

  it('fires only keydown and keyup for a key without text', () => {
    const events = listen(show('<input value="a">'), KEY_EVENTS);
    cy.get('input').type('{esc}{leftArrow}');
    cy.wrap(events).should('eql', ['keydown', 'keyup', 'keydown', 'keyup']);
  });

  it('fires nothing for a selection change', () => {
    const events = listen(show('<input value="a">'), KEY_EVENTS);
    cy.get('input').type('{selectAll}{moveToStart}{moveToEnd}');
    cy.wrap(events).should('eql', []);
  });

  it('fires input for a backspace that deletes', () => {
    const events = listen(show('<input value="a">'), KEY_EVENTS);
    cy.get('input').type('{backspace}');
    cy.wrap(events).should('eql', ['keydown', 'beforeinput', 'input', 'keyup']);
  });

  it('fires no input when there is nothing to delete', () => {
    const events = listen(show('<input>'), KEY_EVENTS);
    cy.get('input').type('{backspace}{del}');
    cy.wrap(events).should('eql', ['keydown', 'beforeinput', 'keyup', 'keydown', 'beforeinput', 'keyup']);
  });

  it('names the kind of deletion in beforeinput', () => {
    const events = listen(show('<input value="abcdef">'), 'beforeinput', (e) => [e.inputType, e.data]);
    cy.get('input').type('{backspace}{del}{ctrl+backspace}{ctrl+shift+del}');
    cy.wrap(events).should('eql', [
      ['deleteContentBackward', null],
      ['deleteContentForward', null],
      ['deleteWordBackward', null],
      ['deleteHardLineForward', null],
    ]);
  });

  it('fires no text events for Enter in an input', () => {
    const events = listen(show('<input>'), KEY_EVENTS);
    cy.get('input').type('{enter}');
    cy.wrap(events).should('eql', ['keydown', 'keypress', 'beforeinput', 'keyup']);
  });

  it('fires text events for Enter in a textarea', () => {
    const events = listen(show('<textarea></textarea>'), 'keypress beforeinput textInput input', (e) => [
      e.type,
      e.data,
      e.inputType,
      e.charCode,
    ]);
    cy.get('textarea').type('{enter}').should('have.value', '\n');
    cy.wrap(events).should('eql', [
      ['keypress', undefined, undefined, 13],
      ['beforeinput', null, 'insertLineBreak', undefined],
      ['textInput', '↵', undefined, undefined],
      ['input', null, '', undefined],
    ]);
  });

  it('fires no text events on an element that is merely focusable', () => {
    const events = listen(show('<p tabindex="0">Board</p>'), KEY_EVENTS);
    cy.get('p').type('a').should('have.text', 'Board');
    cy.wrap(events).should('eql', ['keydown', 'keypress', 'beforeinput', 'keyup']);
  });
});

describe('type: cancelled events', () => {
  it('stops after a cancelled keydown', () => {
    const events = listen(show('<input onkeydown="return false">'), KEY_EVENTS);
    cy.get('input').type('a').should('have.value', '');
    cy.wrap(events).should('eql', ['keydown', 'keyup']);
  });

  it('stops after a cancelled keypress', () => {
    const events = listen(show('<input onkeypress="return false">'), KEY_EVENTS);
    cy.get('input').type('a').should('have.value', '');
    cy.wrap(events).should('eql', ['keydown', 'keypress', 'keyup']);
  });

  it('stops after a cancelled beforeinput', () => {
    const events = listen(show('<input onbeforeinput="return false">'), KEY_EVENTS);
    cy.get('input').type('a').should('have.value', '');
    cy.wrap(events).should('eql', ['keydown', 'keypress', 'beforeinput', 'keyup']);
  });

  it('stops after a cancelled textInput', () => {
    const stage = show('<input>');
    stage.addEventListener('textInput', (event) => event.preventDefault());
    const events = listen(stage, KEY_EVENTS);
    cy.get('input').type('a').should('have.value', '');
    cy.wrap(events).should('eql', ['keydown', 'keypress', 'beforeinput', 'textInput', 'keyup']);
  });

  it('keeps the caret still when an arrow key is cancelled', () => {
    show(`<input value="ab" onkeydown="return event.key !== 'ArrowLeft'">`);
    cy.get('input').type('{leftArrow}c').should('have.value', 'abc');
  });

  it('fails to find characters that the page filters out', (done) => {
    show('<input onkeypress="return /\\d/.test(event.key)">');
    failsWith(done, "but the value was '12'");
    cy.get('input').type('1a2', { timeout: 50 }).should('have.value', '1a2');
  });
});

describe('type: change', () => {
  it('fires on Enter, once', () => {
    const events = listen(show('<input>'), 'keydown change keyup');
    cy.get('input').type('a{enter}{enter}').blur();
    cy.wrap(events).should('eql', ['keydown', 'keyup', 'keydown', 'change', 'keyup', 'keydown', 'keyup']);
  });

  it('fires before blur, and bubbles', () => {
    const events = listen(show('<input>'), 'change blur', (e) => [e.type, e.bubbles]);
    cy.get('input').type('a').type('b').blur();
    cy.wrap(events).should('eql', [
      ['change', true],
      ['blur', false],
    ]);
  });

  it('fires when typing goes on in another field', () => {
    const events = listen(
      show('<input id="a"><input id="b">'),
      'mousedown change blur focus',
      (e) => `${e.type} ${e.target.id}`,
    );
    cy.get('#a').type('1');
    cy.get('#b').type('2');
    cy.wrap(events).should('eql', ['mousedown a', 'focus a', 'mousedown b', 'change a', 'blur a', 'focus b']);
  });

  it('fires on a click outside the field', () => {
    const events = listen(show('<input><p>Outside</p>'), 'change blur');
    cy.get('input').type('a');
    cy.get('p').click();
    cy.wrap(events).should('eql', ['change', 'blur']);
  });

  it('fires when the app itself moves focus', () => {
    const events = listen(show('<input><button>Next</button>'), 'change blur');
    cy.get('input').type('a');
    cy.get('button').then(($button) => $button[0].focus());
    cy.wrap(events).should('eql', ['change', 'blur']);
  });

  it('fires when the app itself blurs the field', () => {
    const events = listen(show('<input onkeyup="this.blur()">'), 'change blur');
    cy.get('input').type('a');
    cy.wrap(events).should('eql', ['change', 'blur']);
  });

  it('does not fire when the value is back to what it was', () => {
    const events = listen(show('<input value="a">'), 'change blur');
    cy.get('input').type('b{backspace}').blur();
    cy.wrap(events).should('eql', ['blur']);
  });

  it('does not fire on Enter in a textarea', () => {
    const events = listen(show('<textarea></textarea>'), 'change');
    cy.get('textarea').type('a{enter}');
    cy.wrap(events).should('eql', []);
    cy.get('textarea').blur();
    cy.wrap(events).should('eql', ['change']);
  });

  it('fails to see a change while the field keeps focus', (done) => {
    const events = listen(show('<input>'), 'change');
    failsWith(done, "expected [] to include 'change'");
    cy.get('input').type('a').click();
    cy.wrap(events, { timeout: 50 }).should('include', 'change');
  });
});
