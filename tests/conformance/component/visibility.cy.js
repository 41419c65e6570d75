// In each case the element under test is #it.
const VISIBLE = {
  'plain text': '<p id="it">fig</p>',
  'an element below the fold': '<p id="it" style="margin-top: 3000px">fig</p>',
  'a faint element': '<p id="it" style="opacity: 0.01">fig</p>',
  'an element covered by another':
    '<p id="it">fig</p><p style="position: absolute; inset: 0; background: red"></p>',
  'text that spills out of a box with no height': '<p id="it" style="height: 0">fig</p>',
  'an empty inline element with a visible child':
    '<span id="it"><b style="float: left; width: 9px; height: 9px"></b></span>',
  'a visible child of a hidden parent':
    '<p style="visibility: hidden"><b id="it" style="visibility: visible">fig</b></p>',
  'an option of a closed select': '<select><option>fig</option><option id="it">kiwi</option></select>',
  'an optgroup': '<select><optgroup id="it" label="fruit"><option>fig</option></optgroup></select>',
  'the summary of closed details': '<details><summary id="it">More</summary><p>fig</p></details>',
  'the content of open details': '<details open><summary>More</summary><p id="it">fig</p></details>',
  'a child of display: contents': '<div style="display: contents; overflow: hidden"><p id="it">fig</p></div>',
  'an SVG shape': '<svg width="20" height="20"><circle id="it" cx="10" cy="10" r="5" /></svg>',
  'an element that is partly clipped':
    '<div style="height: 20px; overflow: hidden"><p id="it" style="margin: 10px 0; height: 50px">fig</p></div>',
  'an element past an axis that does not clip':
    '<div style="height: 20px; overflow-x: clip"><p style="height: 50px"></p><p id="it">fig</p></div>',
  'an absolute child of a collapsed parent':
    '<div style="height: 0; overflow: hidden"><p id="it" style="position: absolute">fig</p></div>',
  'an absolute element that is anchored above the clipping parent':
    '<div style="position: relative"><div style="height: 20px; overflow: hidden"><p id="it" style="position: absolute; top: 90px">fig</p></div></div>',
  'the content of an absolute child of a clipping parent':
    '<div style="height: 20px; overflow: hidden"><div style="position: absolute; top: 90px"><p id="it">fig</p></div></div>',
  'the content of an absolute descendant that is anchored elsewhere':
    '<div style="height: 20px; overflow: hidden"><div><div style="position: absolute; top: 90px"><p id="it">fig</p></div></div></div>',
  'a clipped static element with a positioned ancestor further up':
    '<div style="position: relative"><div style="height: 20px; overflow: hidden"><p style="height: 50px"></p><p id="it">fig</p></div></div>',
  'a fixed element': '<p id="it" style="position: fixed; top: 0">fig</p>',
  'a fixed element outside its clipping parent':
    '<div style="height: 20px; overflow: hidden"><p id="it" style="position: fixed; top: 90px">fig</p></div>',
  'a fixed element covered by its own child': '<p id="it" style="position: fixed; top: 0"><b>fig</b></p>',
  'an element that ignores the pointer inside a fixed parent':
    '<div style="position: fixed; top: 0"><p id="it" style="pointer-events: none">fig</p></div>',
  'a sticky element': '<p id="it" style="position: sticky; top: 0">fig</p>',
  'a rotated element': '<p id="it" style="transform: rotate(90deg)">fig</p>',
  'a flipped element whose back shows': '<p id="it" style="transform: rotateY(180deg)">fig</p>',
  'a tilted element whose back is hidden':
    '<p id="it" style="transform: rotateY(45deg); backface-visibility: hidden">fig</p>',
  'the back of a flipped card':
    '<div style="transform-style: preserve-3d; transform: rotateY(180deg)"><p id="it" style="transform: rotateY(180deg); backface-visibility: hidden">fig</p></div>',
};

const HIDDEN = {
  'display: none': ['<p id="it" style="display: none">fig</p>', 'it has CSS property: `display: none`'],
  'the hidden attribute': ['<p id="it" hidden>fig</p>', 'it has CSS property: `display: none`'],
  'a hidden input': ['<input id="it" type="hidden">', '`display: none`'],
  'an ancestor with display: none': [
    '<div class="menu" style="display: none"><p><b id="it">fig</b></p></div>',
    'its parent `<div.menu>` has CSS property: `display: none`',
  ],
  'visibility: hidden': [
    '<p id="it" style="visibility: hidden">fig</p>',
    'it has CSS property: `visibility: hidden`',
  ],
  'inherited visibility: hidden': [
    '<p style="visibility: hidden"><b id="it">fig</b></p>',
    'its parent `<p>` has CSS property: `visibility: hidden`',
  ],
  'visibility: collapse': ['<p id="it" style="visibility: collapse">fig</p>', '`visibility: collapse`'],
  'opacity: 0': ['<p id="it" style="opacity: 0">fig</p>', 'it has CSS property: `opacity: 0`'],
  'an ancestor with opacity: 0': [
    '<div class="fade" style="opacity: 0"><p><b id="it">fig</b></p></div>',
    'its parent `<div.fade>` has CSS property: `opacity: 0`',
  ],
  'no height': ['<p id="it" style="width: 30px"></p>', 'effective width and height of: `30 x 0` pixels'],
  'no width': ['<p id="it" style="width: 0; height: 30px"></p>', '`0 x 30` pixels'],
  'no height and hidden overflow': [
    '<p id="it" style="width: 30px; height: 0; overflow: hidden">fig</p>',
    '`30 x 0`',
  ],
  'an empty inline element': ['<span id="it"></span>', 'effective width and height'],
  'display: contents': ['<p id="it" style="display: contents">fig</p>', '`0 x 0` pixels'],
  'a collapsed parent': [
    '<div class="shut" style="width: 50px; height: 0; overflow: hidden"><p id="it">fig</p></div>',
    'its parent `<div.shut>` has CSS property: `overflow: hidden` and an effective width and height of: `50 x 0`',
  ],
  'an undisplayed option': [
    '<select><option id="it" style="display: none">fig</option></select>',
    '`display: none`',
  ],
  'an option of a hidden select': [
    '<select style="display: none"><option id="it">fig</option></select>',
    '`display: none`',
  ],
  'clipping below': [
    '<div style="height: 20px; overflow: hidden"><p style="height: 50px"></p><p id="it">fig</p></div>',
    'clipped by one of its parent elements',
  ],
  'being scrolled out of view': [
    '<div style="height: 20px; overflow: auto"><p style="height: 50px"></p><p id="it">fig</p></div>',
    'clipped',
  ],
  'clipping at the side': [
    '<div style="width: 20px; overflow: clip"><p id="it" style="margin-left: 20px; width: 40px">fig</p></div>',
    'clipped',
  ],
  'clipping of a relative element': [
    '<div style="position: relative"><div style="overflow: hidden"><p id="it" style="position: relative; top: -90px">fig</p></div></div>',
    'clipped',
  ],
  'clipping of an absolute element by its anchor': [
    '<div style="position: relative; height: 20px; overflow: hidden"><p id="it" style="position: absolute; top: 90px">fig</p></div>',
    'clipped',
  ],
  'clipping by a distant ancestor': [
    '<div style="height: 20px; overflow: hidden"><div style="padding-top: 50px"><p><b id="it">fig</b></p></div></div>',
    'clipped',
  ],
  'a translation out of the clipping parent': [
    '<div style="overflow: hidden"><p id="it" style="transform: translateX(-100%)">fig</p></div>',
    'clipped',
  ],
  'a cover over a fixed element': [
    '<p id="it" style="position: fixed; top: 0">fig</p><div class="veil" style="position: fixed; inset: 0"></div>',
    'being covered by another element',
  ],
  'a cover over the child of a fixed element': [
    '<p style="position: fixed; top: 0"><b id="it">fig</b></p><div style="position: fixed; inset: 0"></div>',
    'being covered by another element',
  ],
  'a cover over a sticky element': [
    '<p id="it" style="position: sticky; top: 0">fig</p><div style="position: fixed; inset: 0"></div>',
    'being covered by another element',
  ],
  'a fixed position off the screen': [
    '<p id="it" style="position: fixed; top: -200px">fig</p>',
    'is not visible',
  ],
  'scale(0)': ['<p id="it" style="transform: scale(0)">fig</p>', 'hidden by transform'],
  'scaleZ(0)': ['<p id="it" style="transform: scaleZ(0)">fig</p>', 'hidden by transform'],
  'an ancestor with scaleY(0)': [
    '<p style="transform: scaleY(0)"><b id="it">fig</b></p>',
    'hidden by transform',
  ],
  'a turn to edge on': ['<p id="it" style="transform: rotateY(90deg)">fig</p>', 'hidden by transform'],
  'two turns that add up to edge on': [
    '<div style="transform-style: preserve-3d; transform: rotateX(45deg)"><p id="it" style="transform: rotateX(45deg)">fig</p></div>',
    'hidden by transform',
  ],
  'a hidden backface': [
    '<p id="it" style="transform: rotateY(180deg); backface-visibility: hidden">fig</p>',
    'its backface is hidden',
  ],
  'the hidden backface of an ancestor': [
    '<p style="transform: rotateX(180deg); backface-visibility: hidden"><b id="it">fig</b></p>',
    'its backface is hidden',
  ],
  'being the front of a flipped card': [
    '<div style="transform-style: preserve-3d; transform: rotateY(180deg)"><p id="it" style="backface-visibility: hidden">fig</p></div>',
    'its backface is hidden',
  ],
};

describe('visibility', () => {
  for (const [title, markup] of Object.entries(VISIBLE)) {
    it(`sees ${title}`, () => {
      show(markup);
      cy.get('#it').should('be.visible').and('not.be.hidden');
    });
  }

  for (const [title, [markup, reason]] of Object.entries(HIDDEN)) {
    it(`fails be.visible because of ${title}`, (done) => {
      show(markup);
      failsWith(done, "to be 'visible'", reason);
      cy.get('#it', { timeout: 20 }).should('be.visible');
    });
  }

  it('always sees the body and the root', () => {
    cy.get('body').should('be.visible');
    cy.get('html').should('be.visible');
  });

  it('takes a collection as visible when any of it is', () => {
    show('<p hidden>fig</p><p>kiwi</p>');
    cy.get('p').should('be.visible').and('be.hidden');
  });

  it('fails not.be.visible while any of a collection is visible', (done) => {
    show('<p hidden>fig</p><p>kiwi</p>');
    failsWith(done, "expected '[ <p>, 1 more... ]' not to be 'visible'");
    cy.get('p', { timeout: 50 }).should('not.be.visible');
  });

  it('fails not.be.visible for an element that does not exist', (done) => {
    failsWith(done, 'Expected to find element: `#nothing`');
    cy.get('#nothing', { timeout: 50 }).should('not.be.visible');
  });

  it('follows ancestors out of a shadow root', () => {
    const host = show('<div style="opacity: 0"><div id="host"></div></div>').querySelector('#host');
    host.attachShadow({ mode: 'open' }).innerHTML = '<p>fig</p>';
    cy.get('#host').shadow().find('p').should('not.be.visible');
  });

  it('sees a fixed element inside a shadow root', () => {
    show('').attachShadow({ mode: 'open' }).innerHTML = '<p style="position: fixed; top: 0">fig</p>';
    cy.get('#stage').shadow().find('p').should('be.visible');
  });

  it('takes a detached element as hidden', () => {
    const paragraph = show('<p>fig</p>').firstChild;
    paragraph.remove();
    expect(() => expect(paragraph).to.be.visible).to.throw('detached from the DOM');
  });

  it('applies the same rules in :visible and :hidden', () => {
    show('<p>fig</p><p style="opacity: 0">kiwi</p><p style="visibility: hidden">lime</p>');
    cy.get('p:visible').should('have.text', 'fig');
    cy.get('p:hidden').should('have.text', 'kiwilime');
  });
});
