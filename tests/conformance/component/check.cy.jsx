import { useState } from 'react';

describe('check and uncheck', () => {
  it('checks with a whole click', () => {
    const events = [];
    const stage = show('<input type="checkbox">');
    for (const type of ['mouseover', 'mousedown', 'focusin', 'mouseup', 'click', 'input', 'change']) {
      stage.addEventListener(type, () => events.push(type));
    }
    cy.get('input').check().should('be.checked');
    cy.wrap(events).should('eql', [
      'mouseover',
      'mousedown',
      'focusin',
      'mouseup',
      'click',
      'input',
      'change',
    ]);
  });

  it('drives a controlled React checkbox', () => {
    function Toggle() {
      const [on, setOn] = useState(false);
      return <input type="checkbox" checked={on} name={on ? 'on' : 'off'} onChange={() => setOn(!on)} />;
    }
    cy.mount(<Toggle />);
    cy.get('input').check().should('have.attr', 'name', 'on');
    cy.get('input').uncheck().should('have.attr', 'name', 'off');
  });

  it('fires nothing on an input that is already in that state', () => {
    const onEvent = cy.spy();
    show('<input id="on" type="checkbox" checked><input id="off" type="checkbox">').onmouseover = onEvent;
    cy.get('#on').check().should('be.checked');
    cy.get('#off').uncheck().should('not.be.checked');
    cy.wrap(onEvent).should('not.have.been.called');
  });

  it('accepts a disabled input that is already checked', () => {
    show('<input type="checkbox" checked disabled>');
    cy.get('input').check().should('be.checked');
  });

  it('checks every checkbox of the subject', () => {
    show('<input type="checkbox"><input type="checkbox" checked><input type="checkbox">');
    cy.get('input').check().should('have.length', 3);
    cy.get('input:checked').should('have.length', 3);
  });

  it('leaves the last of several radios checked', () => {
    show('<input type="radio" name="size" value="s"><input type="radio" name="size" value="m">');
    cy.get('input').check();
    cy.get('input:checked').should('have.value', 'm');
  });

  it('checks by value, and yields only the match', () => {
    show('<input type="radio" name="size" value="s"><input type="radio" name="size" value="m">');
    cy.get('input').check('s').should('have.length', 1).and('have.value', 's').and('be.checked');
  });

  it('checks a list of values, passing over unknown ones', () => {
    show(
      '<input type="checkbox" value="a"><input type="checkbox" value="b"><input type="checkbox" value="c">',
    );
    cy.get('input').check(['a', 'c', 'z']);
    cy.get('input:checked').should(($checked) =>
      expect($checked.toArray().map(({ value }) => value)).to.eql(['a', 'c']),
    );
  });

  it('unchecks by value, with options', () => {
    show('<input type="checkbox" value="a" checked hidden><input type="checkbox" value="b" checked>');
    cy.get('input').uncheck('a', { force: true });
    cy.get('input:checked').should('have.length', 1).and('have.value', 'b');
  });

  it('checks a hidden input when forced', () => {
    show('<input type="checkbox" hidden>');
    cy.get('input').check({ force: true }).should('be.checked');
  });

  it('checks a disabled input when forced', () => {
    show('<input type="checkbox" disabled>');
    cy.get('input').check({ force: true }).should('be.checked');
  });

  it('clears the indeterminate state', () => {
    for (const input of show('<input type="checkbox"><input type="checkbox" checked>').children)
      input.indeterminate = true;
    cy.get('input').check();
    cy.get('input:indeterminate').should('not.exist');
  });

  it('does not insist when the page cancels the click', () => {
    show('<input type="checkbox" onclick="return false">');
    cy.get('input').check().should('not.be.checked');
  });
});

describe('check and uncheck going wrong', { defaultCommandTimeout: 50, waitForAnimations: false }, () => {
  it('fails on a text field', (done) => {
    failsWith(
      done,
      '`cy.check()` can only be called on `:checkbox` and `:radio`. Your subject is a: `<input>`',
    );
    show('<input>');
    cy.get('input').check();
  });

  it('fails on a subject with one wrong member', (done) => {
    failsWith(done, 'Your subject contains a: `<input>`');
    show('<input type="checkbox"><input>');
    cy.get('input').check();
  });

  it('fails to uncheck a radio', (done) => {
    failsWith(done, '`cy.uncheck()` can only be called on `:checkbox`.');
    show('<input type="radio" checked>');
    cy.get('input').uncheck();
  });

  it('fails when no input has the value', (done) => {
    failsWith(done, 'Expected to find element', 'but never found it');
    show('<input type="checkbox" value="a">');
    cy.get('input').check('b');
  });

  it('fails to match the default value of an input without one', (done) => {
    failsWith(done, 'cannot be checked/unchecked because it has no `value` attribute');
    show('<input type="checkbox">');
    cy.get('input').check('on');
  });

  it('fails on a disabled input', (done) => {
    failsWith(done, '`cy.check()` failed because this element is `disabled`');
    show('<input type="checkbox" disabled>');
    cy.get('input').check();
  });

  it('fails on a hidden input', (done) => {
    failsWith(done, '`cy.uncheck()` failed because this element is not visible');
    show('<input type="checkbox" checked hidden>');
    cy.get('input').uncheck();
  });

  it('fails on a hidden input that is already checked', (done) => {
    failsWith(done, '`cy.check()` failed because this element is not visible');
    show('<input type="checkbox" checked hidden>');
    cy.get('input').check();
  });

  it('fails on an input under its styled label', (done) => {
    failsWith(done, '`cy.check()` failed because this element', 'is being covered by another element');
    show('<input id="a" type="checkbox"><label for="a" style="position: absolute; inset: 0"></label>');
    cy.get('input').check();
  });

  it('fails when the following assertion never holds', (done) => {
    failsWith(done, "to be 'checked'");
    show('<input type="checkbox" onclick="return false">');
    cy.get('input').check().should('be.checked');
  });
});
