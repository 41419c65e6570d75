import { useState } from 'react';

const FRUIT =
  '<option value="a">Apple</option><option value="b">Banana</option><option value="c">Cherry</option>';

describe('select', () => {
  it('picks by value, text or index, and yields the select', () => {
    show(`<select>${FRUIT}</select>`);
    cy.get('select').select('b').should('match', 'select').and('have.value', 'b');
    cy.get('select').select('Cherry').should('have.value', 'c');
    cy.get('select').select(0).should('have.value', 'a');
  });

  it('clicks to open, clicks to pick, then reports the change', () => {
    const events = [];
    const stage = show(`<select>${FRUIT}</select>`);
    for (const type of ['mousedown', 'focusin', 'mouseup', 'click', 'input', 'change']) {
      stage.addEventListener(type, ({ target }) => events.push(`${type} ${target.localName}`));
    }
    cy.get('select').select('b');
    cy.wrap(events).should('eql', [
      'mousedown select',
      'focusin select',
      'mouseup select',
      'click select',
      'mousedown select',
      'mouseup select',
      'click select',
      'input select',
      'change select',
    ]);
  });

  it('reports no change when the option was already selected', () => {
    const onChange = cy.spy();
    show(`<select>${FRUIT}</select>`).onchange = onChange;
    cy.get('select').select('a');
    cy.wrap(onChange).should('not.have.been.called');
  });

  it('drives a controlled React select', () => {
    function Sizes() {
      const [size, setSize] = useState('s');
      return (
        <select value={size} name={size} onChange={(event) => setSize(event.target.value)}>
          <option>s</option>
          <option>m</option>
        </select>
      );
    }
    cy.mount(<Sizes />);
    cy.get('select').select('m').should('have.attr', 'name', 'm');
  });

  it('prefers a value to a text', () => {
    show('<select><option value="x">y</option><option value="y">x</option></select>');
    cy.get('select').select('y').should('have.prop', 'selectedIndex', 1);
  });

  it('ignores the white space around a text', () => {
    show('<select><option>-</option><option value="a">\n  Green apple\n</option></select>');
    cy.get('select').select('Green apple').should('have.value', 'a');
  });

  it('matches a non-breaking space written as an entity', () => {
    show('<select><option>-</option><option value="a">Green&nbsp;apple</option></select>');
    cy.get('select').select('Green&nbsp;apple').should('have.value', 'a');
  });

  it('picks an empty value, and one with quotes', () => {
    show(`<select><option value='a"b'>Odd</option><option value="">None</option></select>`);
    cy.get('select').select('').should('have.prop', 'selectedIndex', 1);
    cy.get('select').select('a"b').should('have.prop', 'selectedIndex', 0);
  });

  it('tells apart options that share a value', () => {
    show(
      '<select><option>-</option><option value="x">One</option><option value="x">Two</option><option value="x">Three</option></select>',
    );
    cy.get('select').select('Two').should('have.prop', 'selectedIndex', 2);
    cy.get('select').select(1).should('have.prop', 'selectedIndex', 1);
  });

  it('counts indexes across groups', () => {
    show(`<select><option>-</option><optgroup label="Fruit">${FRUIT}</optgroup></select>`);
    cy.get('select').select(2).should('have.value', 'b');
  });

  it('picks several options, replacing the selection', () => {
    show(`<select multiple>${FRUIT}</select>`);
    cy.get('select').select(['Apple', 'Cherry']).invoke('val').should('eql', ['a', 'c']);
    cy.get('select').select([1, 'c']).invoke('val').should('eql', ['b', 'c']);
  });

  it('clears the selection with an empty list', () => {
    show('<select multiple><option selected>a</option></select>');
    cy.get('select').select([]).invoke('val').should('eql', []);
  });

  it('waits for the option to arrive', () => {
    const select = show('<select><option>-</option></select>').firstChild;
    cy.on(
      'command:retry',
      Cypress._.after(
        3,
        Cypress._.once(() => (select.innerHTML = FRUIT)),
      ),
    );
    cy.get('select').select('Banana').should('have.value', 'b');
  });

  it('waits for an enabled select to replace a disabled one', () => {
    const stage = show('<select disabled></select>');
    cy.on(
      'command:retry',
      Cypress._.after(
        3,
        Cypress._.once(() => (stage.innerHTML = `<select>${FRUIT}</select>`)),
      ),
    );
    cy.get('select').select('b').should('have.value', 'b');
  });

  it('picks from options that focus re-rendered', () => {
    show(`<select onfocus="this.innerHTML += ''">${FRUIT}</select>`);
    cy.get('select').select('b').should('have.value', 'b');
  });

  it('picks in a hidden or disabled select when forced', () => {
    show(`<select hidden>${FRUIT}</select><select disabled>${FRUIT}</select>`);
    cy.get('select[hidden]').select('b', { force: true }).should('have.value', 'b');
    cy.get('select[disabled]').select('c', { force: true }).should('have.value', 'c');
  });
});

describe('select going wrong', { defaultCommandTimeout: 50, waitForAnimations: false }, () => {
  it('fails without a choice', (done) => {
    failsWith(done, '`cy.select()` must be passed a string, number, or array as its 1st argument');
    show(`<select>${FRUIT}</select>`);
    cy.get('select').select();
  });

  it('fails on a list of other things', (done) => {
    failsWith(done, 'must be passed an array containing only strings and/or numbers. You passed: `[true]`');
    show(`<select>${FRUIT}</select>`);
    cy.get('select').select([true]);
  });

  it('fails on a negative index', (done) => {
    failsWith(done, '`cy.select()` was called with an invalid index: `-1`');
    show(`<select>${FRUIT}</select>`);
    cy.get('select').select(-1);
  });

  it('fails on another element', (done) => {
    failsWith(done, '`cy.select()` can only be called on a `<select>`. Your subject is a: `<input>`');
    show('<input>');
    cy.get('input').select('a');
  });

  it('fails on several selects', (done) => {
    failsWith(done, 'can only be called on a single `<select>`. Your subject contained 2 elements');
    show('<select></select><select></select>');
    cy.get('select').select('a');
  });

  it('fails on several choices for a single select', (done) => {
    failsWith(done, 'does not have a `multiple` attribute set');
    show(`<select>${FRUIT}</select>`);
    cy.get('select').select(['a', 'b']);
  });

  it('fails on part of a text', (done) => {
    failsWith(
      done,
      'Timed out retrying after 50ms',
      'could not find a single `<option>` with value, index, or text matching: `App`',
    );
    show(`<select>${FRUIT}</select>`);
    cy.get('select').select('App');
  });

  it('fails on a number that is a value but not an index', (done) => {
    failsWith(done, 'could not find a single `<option>`');
    show('<select><option value="10">Ten</option></select>');
    cy.get('select').select(10);
  });

  it('fails on a text that two options have', (done) => {
    failsWith(done, '`cy.select()` matched more than one `option` by value or text: `Same`');
    show('<select><option value="a">Same</option><option value="b">Same</option></select>');
    cy.get('select').select('Same');
  });

  it('fails on a disabled option, even when forced', (done) => {
    failsWith(done, 'this `<option>` you are trying to select is currently disabled');
    show('<select><option>-</option><option disabled>a</option></select>');
    cy.get('select').select('a', { force: true });
  });

  it('fails on an option in a disabled group', (done) => {
    failsWith(done, 'is within an `<optgroup>` that is currently disabled');
    show(`<select><optgroup disabled>${FRUIT}</optgroup></select>`);
    cy.get('select').select('b');
  });

  it('fails on a disabled select', (done) => {
    failsWith(done, '`cy.select()` failed because this element is `disabled`');
    show(`<select disabled>${FRUIT}</select>`);
    cy.get('select').select('b');
  });

  it('fails on a select in a disabled fieldset', (done) => {
    failsWith(done, '`cy.select()` failed because this element is `disabled`');
    show(`<fieldset disabled><select>${FRUIT}</select></fieldset>`);
    cy.get('select').select('b');
  });

  it('fails on a hidden select', (done) => {
    failsWith(done, '`cy.select()` failed because this element is not visible');
    show(`<select hidden>${FRUIT}</select>`);
    cy.get('select').select('b');
  });
});
