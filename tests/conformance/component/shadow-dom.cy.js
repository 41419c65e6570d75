describe('shadow DOM', () => {
  beforeEach(() => {
    const outer = show('<main><div id="outer"></div></main><b>light</b>').querySelector('#outer');
    outer.attachShadow({ mode: 'open' }).innerHTML = '<p><b>fig</b></p><div id="inner"></div>';
    const inner = outer.shadowRoot.querySelector('#inner');
    inner.attachShadow({ mode: 'open' }).innerHTML = '<button><b>kiwi</b></button>';
  });

  it('is not searched by default', () => {
    cy.get('b').should('have.text', 'light');
    cy.contains('fig').should('not.exist');
  });

  it('is entered one level by .shadow()', () => {
    cy.get('#outer').shadow().find('b').should('have.text', 'fig');
    cy.get('#outer').shadow().find('#inner').shadow().find('b').should('have.text', 'kiwi');
  });

  it('is searched by contains after .shadow()', () => {
    cy.get('#outer').shadow().contains('fig').should('match', 'b');
  });

  it('can be the scope of .within()', () => {
    cy.get('#outer')
      .shadow()
      .within(() => cy.get('b').should('have.text', 'fig'));
  });

  it('is searched at every depth given includeShadowDom', () => {
    cy.get('b', { includeShadowDom: true }).should('have.text', 'figkiwilight');
    cy.get('main').find('b', { includeShadowDom: true }).should('have.length', 2);
    cy.get('#outer').find('b', { includeShadowDom: true }).should('have.length', 2);
    cy.contains('kiwi', { includeShadowDom: true }).should('match', 'button');
  });

  it('puts the matches of find in the order of their trees', () => {
    cy.get('#stage').find('b', { includeShadowDom: true }).should('have.text', 'lightfigkiwi');
  });

  it('is searched when the config says so, unless a command says no', { includeShadowDom: true }, () => {
    cy.get('b').should('have.length', 3);
    cy.get('b', { includeShadowDom: false }).should('have.length', 1);
  });

  it('is not crossed by one selector', () => {
    cy.get('main b', { includeShadowDom: true }).should('not.exist');
  });

  it('is left through its host by parent', () => {
    cy.get('#outer').shadow().find('p').parent().should('have.id', 'outer');
  });

  it('is left through its host by closest, parents and parentsUntil', () => {
    cy.get('#outer').shadow().find('b').as('fig');
    cy.get('@fig').closest('main').should('exist');
    cy.get('@fig').parents('main').should('exist');
    cy.get('@fig').parentsUntil('main').should('have.length', 2);
  });

  it('is looked into by cy.focused()', () => {
    cy.get('button', { includeShadowDom: true }).then(($button) => $button[0].focus());
    cy.focused().should('match', 'button').and('have.focus');
  });

  it('fails .shadow() on an element that hosts none', (done) => {
    failsWith(done, 'Expected the subject to host a shadow root, but never found it.');
    cy.get('main').shadow({ timeout: 50 });
  });

  it('fails .shadow() on a closed root', (done) => {
    document.querySelector('main').attachShadow({ mode: 'closed' });
    failsWith(done, 'Expected the subject to host a shadow root');
    cy.get('main').shadow({ timeout: 50 });
  });
});
