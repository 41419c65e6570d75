describe('cy.iframe', () => {
  it('yields the body of the frame that is the subject, or that matches a selector', () => {
    show('<iframe id="a" srcdoc="<p>fig</p>"></iframe><iframe id="b" srcdoc="<p>kiwi</p>"></iframe>');
    cy.get('#a').iframe().should('match', 'body').find('p').should('have.text', 'fig');
    cy.iframe('#b').contains('kiwi').should('be.visible');
  });

  it('scopes queries and actions with .within()', () => {
    show(
      '<input><iframe srcdoc="<label>Fruit <input></label><button onclick=&quot;this.textContent = document.querySelector(\'input\').value&quot;>Echo</button>"></iframe>',
    );
    cy.iframe().within(() => {
      cy.findByLabelText('Fruit').type('fig');
      cy.getByRole('button', { name: 'Echo' }).click();
      cy.get('button').should('have.text', 'fig');
    });
    cy.get('input').should('have.value', '');
  });

  it('reaches a frame inside a frame', () => {
    show('<iframe srcdoc="<iframe srcdoc=\'<p>fig</p>\'></iframe>"></iframe>');
    cy.iframe().iframe('iframe').find('p').should('have.text', 'fig');
  });

  it('follows the frame to its next document', () => {
    const frame = show('<iframe srcdoc="<p>fig</p>"></iframe>').firstChild;
    cy.iframe().as('content').contains('fig');
    cy.then(() => (frame.srcdoc = '<p>kiwi</p>'));
    cy.get('@content').contains('kiwi');
  });

  it('accepts a frame that a script fills', () => {
    show('<iframe></iframe>').firstChild.contentDocument.body.innerHTML = '<p>fig</p>';
    cy.iframe().contains('fig');
  });

  it('fails not.exist on content that is still loading', (done) => {
    failsWith(done, 'Expected <p> not to exist');
    cy.then(() => void show('<iframe srcdoc="<p>fig</p>"></iframe>'));
    cy.iframe().find('p', { timeout: 50 }).should('not.exist');
  });

  it('fails on a frame that cannot be reached', (done) => {
    const frame = show('<iframe sandbox srcdoc="<p>fig</p>"></iframe>').firstChild;
    failsWith(done, 'sandboxed or from another origin');
    cy.wrap(frame).should('have.prop', 'contentDocument').and('be.null');
    cy.iframe({ timeout: 50 });
  });

  it('fails on an element that is not a frame', (done) => {
    show('<p></p>');
    failsWith(done, 'needs an <iframe>, but got `<p>`');
    cy.get('p').iframe({ timeout: 50 });
  });

  it('fails on several frames', (done) => {
    show('<iframe></iframe><iframe></iframe>');
    failsWith(done, 'needs one frame, but got 2');
    cy.iframe({ timeout: 50 });
  });

  it('fails when there is no frame', (done) => {
    failsWith(done, 'Expected to find element: `#payment`');
    cy.iframe('#payment', { timeout: 50 });
  });
});
