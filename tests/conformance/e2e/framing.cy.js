describe('pages that resist being framed or scripted', () => {
  const html = { 'content-type': 'text/html' };

  it('shows a page with X-Frame-Options', () => {
    cy.visit(page('<p>In</p>', { headers: { ...html, 'x-frame-options': 'DENY' } }));
    cy.get('p').should('have.text', 'In');
  });

  it('drops a content security policy', () => {
    const headers = { ...html, 'content-security-policy': "frame-ancestors 'none'; script-src 'none'" };
    cy.visit(page('<script>document.title = typeof Cypress</script>', { headers }));
    cy.title().should('equal', 'object');
  });

  it('reaches a page whose policy is in a meta element', () => {
    const onBeforeLoad = cy.stub();
    const body = `<html><head><meta http-equiv="Content-Security-Policy" content="script-src 'none'"></head></html>`;
    cy.visit(reply({ body }), { onBeforeLoad }).then(() => expect(onBeforeLoad).to.be.calledOnce);
  });

  it('shows such a page behind a link', () => {
    cy.visit(
      page(`<a href="${page('<p>In</p>', { headers: { ...html, 'x-frame-options': 'DENY' } })}">Go</a>`),
    );
    cy.get('a').click();
    cy.get('p').should('have.text', 'In');
  });

  it('defuses an inline frame buster', () => {
    cy.visit(
      page('<script>if (top !== self) top.location = self.location; else document.title = "Top"</script>'),
    );
    cy.title().should('equal', 'Top');
  });

  it('defuses a frame check in a script file', () => {
    const body = 'document.title = window.self !== window.top ? "Framed" : "Top"';
    cy.visit(
      page(`<script src="${reply({ body, headers: { 'content-type': 'text/javascript' } })}"></script>`),
    );
    cy.title().should('equal', 'Top');
  });

  it('keeps a link to _top in the frame', () => {
    cy.visit(page('<a href="/next" target="_top">Go</a>'));
    cy.get('a').click();
    cy.get('h1').should('have.text', '/next');
  });

  it('keeps a form that targets _parent in the frame', () => {
    cy.visit(page('<form action="/next" target="_parent"><button>Go</button></form>'));
    cy.get('button').click();
    cy.get('h1').should('have.text', '/next');
  });

  it('reads a compressed page', () => {
    cy.visit(
      page('<p>Zoë</p>', {
        headers: { 'content-type': 'text/html; charset=utf-8', 'content-encoding': 'gzip' },
      }),
    );
    cy.get('p').should('have.text', 'Zoë');
  });

  it('keeps the encoding of a Latin-1 page', () => {
    cy.visit(
      page('<p>Zoë</p>', {
        encoding: 'latin1',
        headers: { 'content-type': 'text/html; charset=iso-8859-1' },
      }),
    );
    cy.get('p').should('have.text', 'Zoë');
  });

  it('keeps standards mode and the attributes of a page without a head', () => {
    cy.visit(
      reply({
        body: '<!DOCTYPE html>\n<html lang="nl"><body class="wide"><header>Top</header></body></html>',
      }),
    );
    cy.document().its('compatMode').should('equal', 'CSS1Compat');
    cy.get('html[lang=nl] > body.wide > header').should('have.text', 'Top');
  });

  it('leaves a frame inside the page its own window', () => {
    cy.visit(page('<iframe src="/inner"></iframe>'));
    cy.get('iframe').its('0.contentDocument.body').should('have.text', '/inner');
    cy.location('pathname').should('equal', '/reply');
  });
});
