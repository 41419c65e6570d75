import { listen } from '../cypress/support/listen.js';

describe('focus', () => {
  it('focuses without any pointer event', () => {
    const events = listen(show('<input>'), 'mousedown click focus focusin');
    cy.get('input').focus().should('have.focus');
    cy.wrap(events).should('eql', ['focus', 'focusin']);
  });

  it('blurs the element that had focus', () => {
    const events = listen(show('<input id="a"><input id="b">'), 'focus focusin blur focusout', (e) => [
      e.type,
      e.target.id,
      e.relatedTarget?.id,
    ]);
    cy.get('#a').focus();
    cy.get('#b').focus();
    cy.wrap(events).should('eql', [
      ['focus', 'a', undefined],
      ['focusin', 'a', undefined],
      ['blur', 'a', 'b'],
      ['focusout', 'a', 'b'],
      ['focus', 'b', 'a'],
      ['focusin', 'b', 'a'],
    ]);
  });

  it('fires again on the focused element', () => {
    const events = listen(show('<input>'), 'focus blur');
    cy.get('input').focus().focus();
    cy.wrap(events).should('eql', ['focus', 'focus']);
  });

  it('fires on a hidden element, which stays unfocused', () => {
    const events = listen(show('<input hidden>'), 'focus focusin');
    cy.get('input').focus().should('not.have.focus');
    cy.wrap(events).should('eql', ['focus', 'focusin']);
  });

  for (const markup of [
    '<a href="#top">Top</a>',
    '<select></select>',
    '<p tabindex="-1">Text</p>',
    '<p contenteditable>Text</p>',
    '<svg tabindex="0"></svg>',
  ]) {
    it(`focuses ${markup}`, () => {
      show(markup);
      cy.get('#stage > *').focus().should('have.focus');
    });
  }

  it('focuses the window', () => {
    const onFocus = cy.stub();
    window.addEventListener('focus', onFocus, { once: true });
    cy.window().focus();
    cy.wrap(onFocus).should('have.been.calledOnce');
  });

  it('does nothing on body', () => {
    show('<input>');
    cy.get('input').focus();
    cy.get('body').focus();
    cy.get('input').should('have.focus');
  });

  it("goes past the app's own focus method", () => {
    const focus = cy.stub(show('<input>').firstChild, 'focus');
    cy.get('input').focus().should('have.focus');
    cy.wrap(focus).should('not.have.been.called');
  });

  it('makes the document report that it has focus', () => {
    expect(document.hasFocus()).to.equal(true);
  });

  it('retries the assertions after it', () => {
    const input = show('<input>').firstChild;
    cy.on('command:retry', () => input.classList.add('active'));
    cy.get('input').focus().should('have.class', 'active');
  });

  for (const markup of ['<p>Text</p>', '<a>Text</a>', '<input disabled="">']) {
    it(`fails on ${markup}`, (done) => {
      show(markup);
      failsWith(done, '`cy.focus()` can only be called on a valid focusable element.', markup);
      cy.get('#stage > *').focus();
    });
  }

  it('fails on two elements', (done) => {
    show('<input><input>');
    failsWith(
      done,
      '`cy.focus()` can only be called on a single element. Your subject contained 2 elements.',
    );
    cy.get('input').focus();
  });
});

describe('blur', () => {
  it('takes focus away', () => {
    const events = listen(show('<input>'), 'blur focusout');
    cy.get('input').focus().blur().should('not.have.focus');
    cy.wrap(events).should('eql', ['blur', 'focusout']);
  });

  it('fires by force on an element without focus', () => {
    const events = listen(
      show('<input id="a"><input id="b">'),
      'blur focusout',
      (e) => `${e.type} ${e.target.id}`,
    );
    cy.get('#a').focus();
    cy.get('#b').blur({ force: true });
    cy.get('#a').should('have.focus');
    cy.wrap(events).should('eql', ['blur b', 'focusout b']);
  });

  it('blurs an element in a shadow root', () => {
    const root = show('<div id="host"></div>').firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<input>';
    const events = listen(root, 'change blur');
    cy.get('#host').shadow().find('input').type('a').blur();
    cy.wrap(events).should('eql', ['change', 'blur']);
  });

  it('blurs the window', () => {
    const onBlur = cy.stub();
    window.addEventListener('blur', onBlur, { once: true });
    cy.window().blur();
    cy.wrap(onBlur).should('have.been.calledOnce');
  });

  it('accepts body with nothing focused', () => {
    cy.get('body').blur().should('match', 'body');
  });

  it('fails when nothing has focus', (done) => {
    show('<input>');
    failsWith(done, '`cy.blur()` can only be called when there is a currently focused element.');
    cy.get('input').blur();
  });

  it('fails when another element has focus', (done) => {
    show('<input id="a"><input id="b">');
    failsWith(done, '`cy.blur()` can only be called on the focused element.', '<input id="a">');
    cy.get('#a').focus();
    cy.get('#b').blur();
  });

  it('fails on two elements', (done) => {
    show('<input><input>');
    failsWith(done, '`cy.blur()` can only be called on a single element. Your subject contained 2 elements.');
    cy.get('input').blur({ force: true });
  });
});
