const MENU = `<style>#menu ul { display: none; margin: 0 } #menu:hover ul { display: block }</style>
  <div id="menu">Menu<ul><li onclick="this.id = 'picked'">Item</li></ul></div><p>Elsewhere</p>`;

describe('hover', () => {
  it('starts with the pointer off the page', () => {
    const cover = show('<div style="position: fixed; inset: 0"></div>').firstChild;
    cy.wait(150).then(() => expect(cover.matches(':hover')).to.equal(false));
  });

  it('applies :hover styles, and yields the subject', () => {
    show(MENU);
    cy.get('#menu').hover().should('have.id', 'menu');
    cy.get('li').should('be.visible');
  });

  it('has ended by the next test', () => {
    const cover = show('<div style="position: fixed; inset: 0"></div>').firstChild;
    cy.wait(150).then(() => expect(cover.matches(':hover')).to.equal(false));
  });

  it('ends when another element is hovered', () => {
    show(MENU);
    cy.get('#menu').hover();
    cy.get('p').hover();
    cy.get('li').should('not.be.visible');
  });

  it('lasts while what it revealed is clicked, on a page that scrolls', () => {
    show(`<div style="padding: 900px 0">${MENU}</div>`);
    cy.get('#menu').hover();
    cy.get('li').click().should('have.id', 'picked').and('be.visible');
  });

  it('fires trusted events at a position or coordinates', () => {
    const moves = [];
    const stage = show(
      '<p style="position: absolute; margin: 0; left: 100px; top: 200px; width: 40px; height: 20px"></p>',
    );
    stage.onmousemove = ({ clientX, clientY, isTrusted }) => moves.push([clientX, clientY, isTrusted]);
    cy.get('p').hover().hover('topLeft').hover(5, 7);
    cy.wrap(moves).should('eql', [
      [120, 210, true],
      [100, 200, true],
      [105, 207, true],
    ]);
  });

  it('is not entered a second time by a click', () => {
    const onEnter = cy.spy();
    show('<button>A</button>').firstChild.onmouseenter = onEnter;
    cy.get('button').hover().click();
    cy.wrap(onEnter).should('have.been.calledOnce');
  });

  it('reaches a disabled control', () => {
    show('<button disabled>A</button>');
    cy.get('button')
      .hover()
      .should(([button]) => expect(button.matches(':hover')).to.equal(true));
  });

  it('reaches into a scaled frame with a border', () => {
    const frame = show(
      '<iframe style="margin: 60px; border: 20px solid; padding: 9px; scale: 0.5"></iframe>',
    ).firstChild;
    frame.contentDocument.body.innerHTML = '<p style="margin: 50px 200px; width: 8px; height: 8px"></p>';
    cy.wrap(frame.contentDocument.body)
      .find('p')
      .hover()
      .should(([p]) => expect(p.matches('p:hover')).to.equal(true));
  });

  it('fails on a covered element', (done) => {
    failsWith(done, '`cy.hover()` failed because this element', 'is being covered by another element');
    show('<p>A</p><div style="position: absolute; inset: 0"></div>');
    cy.get('p').hover({ timeout: 50 });
  });

  it('fails on several elements', (done) => {
    failsWith(done, '`cy.hover()` can only be called on a single element');
    show('<p>A</p><p>B</p>');
    cy.get('p').hover();
  });
});
