describe('type: bad arguments', () => {
  beforeEach(() => {
    show('<input>');
  });

  it('fails on an empty string', (done) => {
    failsWith(done, '`cy.type()` cannot accept an empty string.');
    cy.get('input').type('');
  });

  for (const value of [undefined, null, NaN, Infinity, true]) {
    it(`fails on ${value}`, (done) => {
      failsWith(done, '`cy.type()` can only accept a string or number.');
      cy.get('input').type(value);
    });
  }

  it('fails on an object', (done) => {
    failsWith(done, '`cy.type()` can only accept a string or number.');
    cy.get('input').type({ text: 'fig' });
  });

  it('fails on an unknown sequence, and types none of the text', (done) => {
    cy.on('fail', (error) => {
      expect(error.message).to.include('Special character sequence: `{escape}` is not recognized.');
      expect(document.querySelector('input').value).to.equal('');
      done();
    });
    cy.get('input').type('fig{escape}');
  });

  it('fails on JSON, naming the option to pass', (done) => {
    failsWith(done, 'is not recognized', 'parseSpecialCharSequences: false');
    cy.get('input').type('{"a": 1}');
  });

  it('fails on {tab}', (done) => {
    failsWith(done, "`{tab}` isn't a supported character sequence.");
    cy.get('input').type('{tab}');
  });

  it('fails on a negative delay', (done) => {
    failsWith(done, '`cy.type()` `delay` option must be 0 (zero) or a positive number. You passed: `-1`');
    cy.get('input').type('a', { delay: -1 });
  });

  it('fails on a delay that is no number', (done) => {
    failsWith(done, '`delay` option must be 0 (zero) or a positive number. You passed: `slow`');
    cy.get('input').type('a', { delay: 'slow' });
  });
});

describe('type: bad subjects', { defaultCommandTimeout: 100 }, () => {
  it('fails without a subject', (done) => {
    failsWith(done, 'child command');
    cy.type('a');
  });

  it('fails on a subject that is no element', (done) => {
    failsWith(done, '`cy.type()` failed because it requires a DOM element.');
    cy.wrap('text').type('a');
  });

  it('fails on two elements', (done) => {
    show('<input><input>');
    failsWith(done, '`cy.type()` can only be called on a single element. Your subject contained 2 elements.');
    cy.get('input').type('a');
  });

  it('fails on an element that takes no keys', (done) => {
    show('<p>Text</p>');
    failsWith(done, '`cy.type()` failed because it requires a valid typeable element.', '<p>Text</p>');
    cy.get('p').type('a', { timeout: 4000 });
  });

  it('fails on such an element even by force', (done) => {
    show('<p>Text</p>');
    failsWith(done, '`cy.type()` failed because it requires a valid typeable element.');
    cy.get('p').type('a', { force: true, timeout: 4000 });
  });

  it('fails on a disabled field', (done) => {
    show('<input disabled>');
    failsWith(done, '`cy.type()` failed because this element is `disabled`');
    cy.get('input').type('a');
  });

  it('fails on a field in a disabled fieldset', (done) => {
    show('<fieldset disabled><input></fieldset>');
    failsWith(done, '`cy.type()` failed because it targeted a disabled element.');
    cy.get('input').type('a', { timeout: 4000 });
  });

  it('fails when the field is disabled in mid-text', (done) => {
    show('<input oninput="this.disabled = true">');
    failsWith(done, '`cy.type()` failed because it targeted a disabled element.');
    cy.get('input').type('ab', { timeout: 4000 });
  });

  it('fails on a field that refuses focus', (done) => {
    show('<input onmousedown="return false">');
    failsWith(done, '`cy.type()` failed because it targeted a disabled element.');
    cy.get('input').type('a', { timeout: 4000 });
  });

  it('fails on a readonly field', (done) => {
    show('<textarea readonly></textarea>');
    failsWith(done, '`cy.type()` failed because this element is readonly');
    cy.get('textarea').type('a');
  });

  it('fails on a readonly field that has focus', (done) => {
    show('<input readonly>').firstChild.focus();
    failsWith(done, 'Timed out retrying after 100ms', '`cy.type()` failed because this element is readonly');
    cy.get('input').type('a');
  });

  it('fails on a hidden field', (done) => {
    show('<input style="display: none">');
    failsWith(done, '`cy.type()` failed because this element is not visible');
    cy.get('input').type('a');
  });

  it('fails on a covered field', (done) => {
    show('<input><div style="position: absolute; inset: 0"></div>');
    failsWith(done, 'is being covered by another element');
    cy.get('input').type('a', { waitForAnimations: false });
  });

  it('fails when a key handler throws', (done) => {
    show('<input>').addEventListener('keydown', () => {
      throw new Error('Broken shortcut');
    });
    failsWith(done, 'Broken shortcut');
    cy.get('input').type('a', { timeout: 4000 });
  });
});
