describe('Cypress.$', () => {
  it('queries the app at once', () => {
    show('<b>fig</b><p><b>kiwi</b></p>');
    expect(Cypress.$('b').text()).to.equal('figkiwi');
    expect(cy.$$('b', Cypress.$('p')).text()).to.equal('kiwi');
  });

  it('creates elements in the app document', () => {
    expect(Cypress.$('<b>fig</b>')[0].ownerDocument).to.equal(document);
  });

  it("has jQuery's utilities, and takes plugins", () => {
    show('<b>fig</b>');
    Cypress.$.fn.shout = function () {
      return this.text().toUpperCase();
    };
    expect(Cypress.$.map([1, 2], (n) => n * 2)).to.eql([2, 4]);
    cy.get('b').invoke('shout').should('equal', 'FIG');
  });
});

describe('Cypress.dom', () => {
  const { dom } = Cypress;

  it('tells the kinds of DOM value apart', () => {
    const values = [document.body, Cypress.$('body'), Cypress.$(), window, document, { nodeType: 1 }, null];
    expect(values.map((value) => dom.isElement(value))).to.eql([
      true,
      true,
      false,
      false,
      false,
      false,
      false,
    ]);
    expect(values.map((value) => dom.isJquery(value))).to.eql([
      false,
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    expect(values.map((value) => dom.isWindow(value))).to.eql([
      false,
      false,
      false,
      true,
      false,
      false,
      false,
    ]);
    expect(values.map((value) => dom.isDocument(value))).to.eql([
      false,
      false,
      false,
      false,
      true,
      false,
      false,
    ]);
    expect(values.map((value) => dom.isDom(value))).to.eql([true, true, false, true, true, false, false]);
  });

  it('knows whether an element is attached', () => {
    const bold = show('<b></b>').firstChild;
    expect([dom.isAttached(bold), dom.isDetached(bold)]).to.eql([true, false]);
    bold.remove();
    expect([dom.isAttached(bold), dom.isDetached(bold)]).to.eql([false, true]);
  });

  it('knows whether an element is visible', () => {
    show('<b>fig</b><i hidden>kiwi</i>');
    expect([dom.isVisible(Cypress.$('b')), dom.isHidden(Cypress.$('i'))]).to.eql([true, true]);
    expect(dom.getReasonIsHidden(Cypress.$('i'))).to.include('`display: none`');
    expect(() => dom.isVisible('b')).to.throw('requires a DOM element');
  });

  it('knows what is focusable and what is focused', () => {
    const [input, disabled, link] = show('<input><input disabled><a>fig</a>').children;
    input.focus();
    expect([input, disabled, link].map((each) => dom.isFocusable(Cypress.$(each)))).to.eql([
      true,
      false,
      false,
    ]);
    expect([dom.isFocused(input), dom.isFocused(link)]).to.eql([true, false]);
  });

  it('knows what scrolls', () => {
    show('<p style="height: 5px; overflow: auto">fig</p><p style="height: 5px; overflow: hidden">kiwi</p>');
    expect([dom.isScrollable(Cypress.$('p:first')), dom.isScrollable(Cypress.$('p:last'))]).to.eql([
      true,
      false,
    ]);
  });

  it('knows what lies inside what', () => {
    show('<p><b></b></p>');
    expect(dom.isDescendent(Cypress.$('p'), Cypress.$('b'))).to.be.true;
    expect(dom.isDescendent(Cypress.$('b'), Cypress.$('p'))).to.be.false;
  });

  it('gives the coordinates of a position on an element', () => {
    show('<p style="position: absolute; margin: 0; left: 10px; top: 20px; width: 40px; height: 60px"></p>');
    const { width, fromElViewport } = dom.getElementCoordinatesByPosition(Cypress.$('p'), 'bottomRight');
    expect(width).to.equal(40);
    expect(fromElViewport).to.include({ x: 49, y: 79, left: 10, topCenter: 50 });
    expect(dom.getElementCoordinatesByPositionRelativeToXY(Cypress.$('p'), 1, 2).fromElWindow).to.include({
      x: 11,
      y: 22,
    });
  });

  it('wraps and unwraps', () => {
    expect(dom.isJquery(dom.wrap(document.body))).to.be.true;
    expect(dom.unwrap(Cypress.$('body'))).to.have.ordered.members([document.body]);
  });

  it('describes elements', () => {
    show('<p id="a" class="b c">a long line of text</p><p><b></b></p>');
    expect(dom.stringify(Cypress.$('p:first'))).to.equal('<p id="a" class="b c">a long ...</p>');
    expect(dom.stringify(Cypress.$('p:last'))).to.equal('<p>...</p>');
    expect(dom.stringify(Cypress.$('p'), 'short')).to.equal('[ <p#a.b.c>, 1 more... ]');
  });
});

describe('Cypress.ensure', () => {
  Cypress.Commands.addQuery('ensuring', function (check, ...args) {
    this.set('timeout', 50);
    return (subject) => {
      Cypress.ensure[check](
        subject,
        ...args,
        'ensuring',
        ...(/Type|Element|Window|Attached/.test(check) ? [cy] : []),
      );
      return subject;
    };
  });

  it('lets a fit subject through', () => {
    show('<input style="opacity: 0">');
    cy.get('input')
      .ensuring('isElement')
      .ensuring('isAttached')
      .ensuring('isVisible')
      .ensuring('isNotDisabled');
    cy.window().ensuring('isType', ['element', 'window']).should('equal', window);
  });

  const FAILURES = {
    isWindow: ['<input>', 'requires the subject be a global `window` object'],
    isNotDisabled: ['<input disabled>', 'this element is `disabled`'],
    isNotReadonly: ['<input readonly>', 'this element is readonly'],
    isScrollable: ['<input>', 'this element is not scrollable'],
    isVisible: ['<input hidden>', 'this element is not visible'],
    isStrictlyVisible: ['<input hidden>', 'this element is not visible'],
    isNotHiddenByAncestors: [
      '<p style="height: 0; overflow: hidden"><input></p>',
      'this element is not visible',
    ],
  };

  for (const [check, [markup, message]] of Object.entries(FAILURES)) {
    it(`fails ${check}`, (done) => {
      show(markup);
      failsWith(done, '`cy.ensuring()` failed because', message);
      cy.get('input').ensuring(check);
    });
  }
});

describe('Cypress.SelectorPlayground', () => {
  it('prefers test attributes, then the id', () => {
    show('<b id="a" data-cy="fig"></b><b id="kiwi" class="ripe"></b>');
    expect(Cypress.SelectorPlayground.getSelector(Cypress.$('b:first'))).to.equal('[data-cy="fig"]');
    expect(Cypress.SelectorPlayground.getSelector(Cypress.$('b:last'))).to.equal('#kiwi');
  });

  it('gives a selector that matches only that element', () => {
    show('<p><b></b><b></b></p><p><b></b><b id=""></b></p>');
    const $last = Cypress.$('b:last');
    expect(Cypress.$(Cypress.SelectorPlayground.getSelector($last)).toArray()).to.have.members([$last[0]]);
  });

  it('follows selectorPriority', () => {
    show('<b id="kiwi" class="ripe"></b>');
    Cypress.SelectorPlayground.defaults({ selectorPriority: ['class', 'id'] });
    expect(Cypress.SelectorPlayground.getSelector(Cypress.$('b'))).to.equal('.ripe');
  });

  it('fails on an unknown priority', (done) => {
    failsWith(done, 'invalid `selectorPriority`');
    Cypress.SelectorPlayground.defaults({ selectorPriority: ['colour'] });
  });
});
