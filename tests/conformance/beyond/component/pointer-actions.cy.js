describe('scrollBehavior for both axes', () => {
  const boxOf = ([element]) => element.getBoundingClientRect();
  beforeEach(() => {
    show(
      '<style>html { scrollbar-width: none }</style><div style="display: flex; width: 3000px"><p style="margin: 1000px; width: 20px; height: 20px"></p></div>',
    );
  });

  it('can be start or end', () => {
    cy.get('p').click({ scrollBehavior: 'start' }).then(boxOf).should('include', { left: 0, top: 0 });
    cy.get('p').click({ scrollBehavior: 'end' }).then(boxOf).should('include', { right: 500, bottom: 500 });
  });

  it('can be set per axis', () => {
    cy.get('p')
      .click({ scrollBehavior: { block: 'center', inline: 'start' } })
      .then(boxOf)
      .should('include', { left: 0, top: 240 });
  });

  it('replaces the configured value whole', { scrollBehavior: { block: 'center' } }, () => {
    cy.get('p')
      .click({ scrollBehavior: { inline: 'center' } })
      .then(boxOf)
      .should('include', { left: 240, top: 0 });
  });

  it('fails on a shorthand inside the object', (done) => {
    failsWith(done, '`scrollBehavior` must be', "{ block: 'top' }");
    cy.get('p').click({ scrollBehavior: { block: 'top' } });
  });
});

describe('where Cypress slips', () => {
  it('reports a change when a multiple select gains a later option', () => {
    const onChange = cy.spy();
    show('<select multiple><option selected>a</option><option>b</option></select>').onchange = onChange;
    cy.get('select').select(['a', 'b']);
    cy.wrap(onChange).should('have.been.calledOnce');
  });

  it('scrolls the page through its root element', () => {
    show('<div style="height: 2000px"></div>');
    cy.get('html')
      .scrollTo(0, 300)
      .then(() => expect(scrollY).to.equal(300));
  });

  it('keeps a modifier held by type after a click that also asks for it', () => {
    const shifted = [];
    show('<input><button>A</button>').lastChild.onclick = ({ shiftKey }) => shifted.push(shiftKey);
    cy.get('input').type('{shift}', { release: false });
    cy.get('button').click({ shiftKey: true }).click();
    cy.wrap(shifted).should('eql', [true, true]);
  });
});
