describe('a traced page', { trace: 'retain-on-failure' }, () => {
  const root = () => document.querySelector('[data-cy-root]');
  const MARKUP = `<p><b>text</b><style>b { color: red }</style><input type="file"><canvas></canvas></p>`;

  afterEach(() => root().replaceChildren());

  /** What the recorder may have been the first to touch, and that is not of the window's own making. */
  function strangersIn(holder, win) {
    const walker = win.document.createTreeWalker(holder);
    const reached = [];
    while (walker.nextNode()) reached.push(walker.currentNode);
    const { sheet } = holder.querySelector('style');
    reached.push(
      sheet,
      sheet.cssRules[0],
      holder.querySelector('input').files,
      win.document.adoptedStyleSheets,
    );
    return reached.filter((object) => !(object instanceof win.Object)).map(String);
  }

  for (const moment of ['at once', 'after observers have run']) {
    it(`keeps its own prototypes on nodes that are recorded ${moment}`, () => {
      const frame = root().appendChild(document.createElement('iframe'));
      const shadow = root().appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
      cy.log('seen empty');
      cy.then(() => {
        root().insertAdjacentHTML('beforeend', MARKUP);
        shadow.innerHTML = frame.contentDocument.body.innerHTML = MARKUP;
        if (moment === 'at once') Cypress.log({ name: 'seen', end: true });
      });
      cy.wait(0);
      cy.then(() => {
        expect(strangersIn(root(), window)).to.deep.equal([]);
        expect(strangersIn(shadow, window)).to.deep.equal([]);
        expect(strangersIn(frame.contentDocument.body, frame.contentWindow)).to.deep.equal([]);
      });
    });
  }

  it('has functions that look and behave as before', () => {
    const face = new FontFace('Any', 'local(Any)');
    class Own extends FontFace {}
    expect(face.constructor).to.equal(FontFace);
    expect(new Own('Any', 'local(Any)')).to.be.instanceOf(Own);
    expect(String(CSSStyleSheet.prototype.insertRule)).to.include('[native code]');
    expect(new Response('').text()).to.be.instanceOf(Promise);
  });
});
