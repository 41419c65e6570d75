import { KEY_EVENTS, listen } from '../cypress/support/listen.js';

describe('type: text-like inputs', () => {
  for (const type of ['password', 'search', 'tel', 'url', 'email', 'unknown']) {
    it(`edits type=${type}`, () => {
      show(`<input type="${type}" value="ad">`);
      cy.get('input').type('x{backspace}{leftArrow}bc').should('have.value', 'abcd');
      cy.get('input').type('{selectAll}z').should('have.value', 'z');
    });
  }

  it('follows select() in an email input', () => {
    show('<input type="email" value="old@example.com" onfocus="this.select()">');
    cy.get('input').type('new@example.com').should('have.value', 'new@example.com');
  });

  it('drops spaces from an email input', () => {
    show('<input type="email">');
    cy.get('input').type(' a b ').should('have.value', 'ab');
  });

  it('sets a hidden input by force, without an input event', () => {
    const events = listen(show('<input type="hidden">'), 'input');
    cy.get('input').type('id', { force: true }).should('have.value', 'id');
    cy.wrap(events).should('eql', []);
  });
});

describe('type: number inputs', () => {
  it('holds back a sign or point until a digit follows', () => {
    const inputs = listen(show('<input type="number">'), 'input', (e) => [e.data, e.target.value]);
    cy.get('input').type('-1.5');
    cy.wrap(inputs).should('eql', [
      ['-1', '-1'],
      ['.5', '-1.5'],
    ]);
  });

  it('takes an exponent and a leading point', () => {
    show('<input type="number" id="a"><input type="number" id="b">');
    cy.get('#a').type('2e-3').should('have.value', '2e-3');
    cy.get('#b').type('.25').should('have.value', '.25');
  });

  it('skips letters', () => {
    show('<input type="number">');
    cy.get('input').type('1a2 b3').should('have.value', '123');
  });

  it('edits in the middle', () => {
    show('<input type="number" value="14">');
    cy.get('input').type('{leftArrow}23{moveToStart}-').should('have.value', '-1234');
  });

  it('replaces a selected number with a negative one', () => {
    show('<input type="number" value="12">');
    cy.get('input').type('{selectAll}-5').should('have.value', '-5');
  });

  it('adds to the end after focus()', () => {
    show('<input type="number" value="1">');
    cy.get('input').focus().type('2').should('have.value', '12');
  });

  it('steps with the arrows, up to max', () => {
    show('<input type="number" value="4" step="2" max="8">');
    cy.get('input').type('{upArrow}{upArrow}{upArrow}').should('have.value', '8');
    cy.get('input').type('{downArrow}').should('have.value', '6');
  });

  it('fires input and change for a step, neither bubbling', () => {
    const events = listen(show('<input type="number">'), KEY_EVENTS, (e) => [e.type, e.bubbles]);
    cy.get('input').type('{upArrow}').blur();
    cy.wrap(events).should('eql', [
      ['keydown', true],
      ['input', false],
      ['change', false],
      ['keyup', true],
    ]);
  });

  it('steps a range', () => {
    show('<input type="range" value="50" step="10">');
    cy.get('input').type('{downArrow}{downArrow}').should('have.value', '30');
  });

  it('fails to keep a lone minus', (done) => {
    show('<input type="number">');
    failsWith(done, "but the value was ''");
    cy.get('input').type('-', { timeout: 50 }).should('have.value', '-');
  });
});

describe('type: date and time inputs', () => {
  for (const [type, value] of [
    ['date', '2024-02-29'],
    ['month', '1999-12'],
    ['week', '2020-W53'],
    ['time', '23:59'],
    ['time', '01:02:03.456'],
    ['datetime-local', '2017-06-01T08:30'],
    ['datetime-local', '2017-06-01T08:30:15'],
  ]) {
    it(`sets ${value} in type=${type}`, () => {
      show(`<input type="${type}">`);
      cy.get('input').type(value).should('have.value', value);
    });
  }

  it('replaces the old value on the last key', () => {
    const values = listen(show('<input type="time" value="09:00">'), 'input', (e) => e.target.value);
    cy.get('input').type('10:30');
    cy.wrap(values).should('eql', ['09:00', '09:00', '09:00', '09:00', '10:30']);
  });

  it('fires change on blur', () => {
    const events = listen(show('<input type="date">'), 'change blur');
    cy.get('input').type('2020-01-02').blur();
    cy.wrap(events).should('eql', ['change', 'blur']);
  });

  it('clears and types in one command', () => {
    show('<input type="date" value="2000-01-01">');
    cy.get('input').type('{selectAll}{del}2020-01-02').should('have.value', '2020-01-02');
  });

  it('steps with an arrow', () => {
    show('<input type="date" value="2020-01-31"><input type="time" value="10:00">');
    cy.get('[type=date]').type('{upArrow}').should('have.value', '2020-02-01');
    cy.get('[type=time]').type('{downArrow}').should('have.value', '09:59');
  });

  for (const [type, text, message] of [
    [
      'date',
      '01/02/2020',
      'Typing into a `date` input with `cy.type()` requires a valid date with the format `YYYY-MM-DD`. You passed: `01/02/2020`',
    ],
    ['date', '2023-02-29', 'requires a valid date'],
    ['date', '2020-01-02{enter}', 'requires a valid date'],
    ['date', '{leftArrow}', 'requires a valid date'],
    ['month', '2020-13', 'requires a valid month with the format `YYYY-MM`'],
    ['week', '2020-W54', 'requires a valid week with the format `YYYY-Www`'],
    ['time', '24:00', 'requires a valid time with the format `HH:mm`'],
    ['time', '10:00:7', 'requires a valid time'],
    ['datetime-local', '2020-01-02 10:00', 'requires a valid datetime with the format `YYYY-MM-DDThh:mm`'],
  ]) {
    it(`fails on ${text} in type=${type}`, (done) => {
      show(`<input type="${type}">`);
      failsWith(done, message);
      cy.get('input').type(text);
    });
  }
});

describe('type: buttons and checkables', () => {
  it('clicks a button on Enter, before keyup', () => {
    const events = listen(show('<button>Go</button>'), 'keydown keypress click keyup');
    cy.get('button').focus().type('{enter}');
    cy.wrap(events).should('eql', ['keydown', 'keypress', 'click', 'keyup']);
  });

  it('clicks a button on Space, after keyup', () => {
    const events = listen(show('<input type="button" value="Go">'), 'keydown keypress click keyup');
    cy.get('input').focus().type(' ').should('have.value', 'Go');
    cy.wrap(events).should('eql', ['keydown', 'keypress', 'keyup', 'click']);
  });

  it('makes a click that does not bubble', () => {
    const bubbles = listen(show('<button>Go</button>'), 'click', (e) => e.bubbles);
    cy.get('button').focus().type('{enter} ');
    cy.wrap(bubbles).should('eql', [false, false]);
  });

  it('does not click when the keyup of Space is cancelled', () => {
    const events = listen(show('<button onkeyup="return false">Go</button>'), 'click');
    cy.get('button').focus().type(' ');
    cy.wrap(events).should('eql', []);
  });

  it('does not click a button that took focus in mid-stroke', () => {
    const events = listen(show('<input onkeydown="this.nextSibling.focus()"><button>Go</button>'), 'click');
    cy.get('input').focus().type(' ');
    cy.wrap(events).should('eql', []);
  });

  it('toggles a checkbox with Space', () => {
    show('<input type="checkbox">');
    cy.get('input').focus().type(' ').should('be.checked').and('have.value', 'on');
    cy.get('input').type(' ').should('not.be.checked');
  });

  it('clicks a radio only while it is unchecked', () => {
    const events = listen(show('<input type="radio">'), 'click change');
    cy.get('input').focus().type('  ').should('be.checked');
    cy.wrap(events).should('eql', ['click', 'change']);
  });

  it('fails to follow a link with Enter', (done) => {
    const events = listen(show('<a href="#next">Next</a>'), 'click');
    failsWith(done, "expected [] to include 'click'");
    cy.get('a').focus().type('{enter}');
    cy.wrap(events, { timeout: 50 }).should('include', 'click');
  });

  it('fails to choose an option with an arrow', (done) => {
    show('<select><option>a</option><option>b</option></select>');
    failsWith(done, "but the value was 'a'");
    cy.get('select').focus().type('{downArrow}', { timeout: 50 }).should('have.value', 'b');
  });
});
