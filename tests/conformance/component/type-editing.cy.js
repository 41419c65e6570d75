import { listen } from '../cypress/support/listen.js';

describe('type: text', () => {
  it('adds to the end of the value, and yields its subject', () => {
    show('<input value="fig">');
    cy.get('input').type(' tree').should('have.value', 'fig tree').and('have.focus');
  });

  it('takes a number', () => {
    show('<input>');
    cy.get('input').type(0).type(-1.5).should('have.value', '0-1.5');
  });

  it('types other scripts', () => {
    show('<input>');
    cy.get('input').type('Grüße 世界 مرحبا नमस्ते').should('have.value', 'Grüße 世界 مرحبا नमस्ते');
  });

  it('reads sequences in any letter case', () => {
    show('<input>');
    cy.get('input').type('abc{LEFTARROW}{BackSpace}').should('have.value', 'ac');
  });

  it('types a brace from {{}', () => {
    show('<input>');
    cy.get('input').type('{{}"a": 1}').should('have.value', '{"a": 1}');
  });

  it('types braces that hold no sequence', () => {
    show('<input>');
    cy.get('input').type('} {x} {}').should('have.value', '} x {}');
  });

  it('leaves sequences alone with parseSpecialCharSequences: false', () => {
    show('<input>');
    cy.get('input')
      .type('{enter}{nope}', { parseSpecialCharSequences: false })
      .should('have.value', '{enter}{nope}');
  });

  it('takes a line break for Enter', () => {
    const keys = listen(show('<textarea></textarea>'), 'keydown', (e) => e.key);
    cy.get('textarea').type('a\nb').should('have.value', 'a\nb');
    cy.wrap(keys).should('eql', ['a', 'Enter', 'b']);
  });

  it('stops at maxlength, with key events but no input', () => {
    const events = listen(show('<input maxlength="1">'), 'keydown input');
    cy.get('input').type('ab').should('have.value', 'a');
    cy.wrap(events).should('eql', ['keydown', 'input', 'keydown']);
  });

  it('types nothing under maxlength 0', () => {
    show('<textarea maxlength="0"></textarea>');
    cy.get('textarea').type('ab').should('have.value', '');
  });

  it('replaces a selection in a full field', () => {
    show('<input maxlength="2" value="ab">');
    cy.get('input').type('{selectAll}xyz').should('have.value', 'xy');
  });

  it('fails to go past maxlength even by force', (done) => {
    show('<input maxlength="2">');
    failsWith(done, "but the value was 'ab'");
    cy.get('input').type('abc', { force: true, timeout: 50 }).should('have.value', 'abc');
  });
});

describe('type: caret and selection', () => {
  it('moves left and right, and stops at the ends', () => {
    show('<input value="bd">');
    cy.get('input')
      .type('{rightArrow}e{leftArrow}{leftArrow}c{leftArrow}{leftArrow}{leftArrow}a')
      .should('have.value', 'abcde');
  });

  it('deletes on either side of the caret', () => {
    show('<input value="abcd">');
    cy.get('input').type('{leftArrow}{leftArrow}{backspace}{del}').should('have.value', 'ad');
  });

  it('replaces or deletes all after {selectAll}', () => {
    show('<input value="old">');
    cy.get('input').type('{selectAll}new').should('have.value', 'new');
    cy.get('input').type('{selectAll}{backspace}').should('have.value', '');
  });

  it('collapses a selection toward the arrow', () => {
    show('<input value="bc">');
    cy.get('input').type('{selectAll}{leftArrow}a{selectAll}{rightArrow}d').should('have.value', 'abcd');
  });

  it('goes to the ends of an input with {home} and {end}', () => {
    show('<input value="b">');
    cy.get('input').type('{home}a{end}c').should('have.value', 'abc');
  });

  it('keeps the caret from one command to the next', () => {
    show('<input value="ac">');
    cy.get('input')
      .type('{leftArrow}')
      .type('b')
      .should('have.value', 'abc')
      .and('have.prop', 'selectionStart', 2);
  });

  it('types over a selection that the page made', () => {
    const input = show('<input value="a--d">').firstChild;
    input.focus();
    input.setSelectionRange(1, 3);
    cy.get('input').type('bc').should('have.value', 'abcd');
  });

  it('types over text that selects itself on focus', () => {
    show('<input value="old" onfocus="this.select()">');
    cy.get('input').type('new').should('have.value', 'new');
  });

  it('does not extend the selection with Shift', () => {
    show('<input value="ac">');
    cy.get('input').type('{shift+leftArrow}b').should('have.value', 'abc');
  });

  it('leaves the caret alone for up, down, page keys and insert in an input', () => {
    show('<input value="ac">');
    cy.get('input')
      .type('{leftArrow}{upArrow}{pageUp}{downArrow}{pageDown}{insert}b')
      .should('have.value', 'abc');
  });

  it('keeps {home} and {end} on the line in a textarea', () => {
    show('<textarea rows="3">one\ntwo\nsix</textarea>');
    cy.get('textarea').type('{upArrow}{home}<{end}>').should('have.value', 'one\n<two>\nsix');
  });

  it('moves between the lines of a textarea', () => {
    show('<textarea rows="3">111\n222\n333</textarea>');
    cy.get('textarea')
      .type('{leftArrow}{upArrow}{upArrow}a{downArrow}b')
      .should('have.value', '11a1\n222b\n333');
  });

  it('crosses lines with {moveToStart} and {moveToEnd}', () => {
    show('<textarea>one\ntwo</textarea>');
    cy.get('textarea').type('{moveToStart}<{moveToEnd}>').should('have.value', '<one\ntwo>');
  });

  it('joins lines with backspace', () => {
    show('<textarea></textarea>');
    cy.get('textarea').type('a{enter}{backspace}b').should('have.value', 'ab');
  });

  it('fails to select all with {ctrl+a}', (done) => {
    show('<input value="old">');
    failsWith(done, "but the value was 'ol'");
    cy.get('input').type('{ctrl+a}{backspace}', { timeout: 50 }).should('have.value', '');
  });
});

describe('type: rich text', () => {
  it('adds to the end of contenteditable', () => {
    show('<div contenteditable><b>fig</b></div>');
    cy.get('[contenteditable]').type('s').should('have.html', '<b>figs</b>');
  });

  it('types into empty contenteditable', () => {
    show('<div contenteditable style="height: 30px"></div>');
    cy.get('[contenteditable]').type('fig').should('have.text', 'fig');
  });

  it('types into the empty paragraph of an editor', () => {
    show('<div contenteditable><p><br></p></div>');
    cy.get('[contenteditable]').type('fig');
    cy.get('p')
      .invoke('prop', 'innerText')
      .should('match', /^fig\n?$/);
  });

  it('leaves the input event to the browser', () => {
    const events = listen(
      show('<div contenteditable>a</div>'),
      'keypress beforeinput textInput input keyup',
      (e) => [e.type, e.isTrusted],
    );
    cy.get('[contenteditable]').type('b');
    cy.wrap(events).should('eql', [
      ['keypress', false],
      ['beforeinput', false],
      ['textInput', false],
      ['input', true],
      ['keyup', false],
    ]);
  });

  it('moves and deletes', () => {
    show('<div contenteditable>abcd</div>');
    cy.get('[contenteditable]')
      .type('{backspace}{leftArrow}{leftArrow}{del}x{rightArrow}y{home}<{end}>')
      .should('have.text', '<axcy>');
  });

  it('deletes nothing with {del} at the end', () => {
    show('<div contenteditable>ab</div>');
    cy.get('[contenteditable]').type('{del}').should('have.text', 'ab');
  });

  it('selects only its own content', () => {
    show('<div contenteditable>old</div><p>Outside</p>');
    cy.get('[contenteditable]').type('{selectAll}new').should('have.text', 'new');
    cy.get('p').should('have.text', 'Outside');
  });

  it('starts a paragraph on Enter', () => {
    const types = listen(show('<div contenteditable>a</div>'), 'beforeinput', (e) => e.inputType);
    cy.get('[contenteditable]').type('{enter}b').should('have.prop', 'innerText', 'a\nb');
    cy.wrap(types).should('eql', ['insertParagraph', 'insertText']);
  });

  it('moves between paragraphs', () => {
    show('<div contenteditable><div>one</div><div>two</div></div>');
    cy.get('[contenteditable]')
      .type('{moveToStart}<{downArrow}{end}>')
      .should('have.html', '<div>&lt;one</div><div>two&gt;</div>');
  });

  it('types at the end of a child of the editor', () => {
    show('<div contenteditable><p id="first">one</p><p id="second">two</p></div>');
    cy.get('#first').type('1').should('have.text', 'one1');
    cy.get('#second').type('2').should('have.text', 'two2');
  });

  it('fires no change', () => {
    const events = listen(show('<div contenteditable>a</div>'), 'change blur');
    cy.get('[contenteditable]').type('b{enter}').blur();
    cy.wrap(events).should('eql', ['blur']);
  });

  it('types into a frame in design mode', () => {
    const frame = show('<iframe srcdoc="fig"></iframe>').firstChild;
    cy.wrap(new Promise((resolve) => (frame.onload = resolve))).then(() => {
      frame.contentDocument.designMode = 'on';
      cy.wrap(frame.contentDocument.body).type('s').should('have.text', 'figs');
    });
  });

  it('fails to insert what an editor cancels', (done) => {
    show('<div contenteditable onbeforeinput="return false">a</div>');
    failsWith(done, "but the text was 'a'");
    cy.get('[contenteditable]').type('b', { timeout: 50 }).should('have.text', 'ab');
  });
});
