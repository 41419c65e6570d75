it('leaves the line numbers of a page as they are', () => {
  cy.visit(page('\n\n<script>window.stack = new Error().stack</script>'));
  cy.window()
    .its('stack')
    .should('match', /:3:\d+\s*$/);
});

describe('navigation that brings no page', () => {
  it('goes on after an empty response', () => {
    cy.visit(page(`<a href="${reply({ status: 204 })}">Go</a>`));
    cy.get('a').click();
    cy.get('a').should('have.text', 'Go');
  });

  it('goes on after a mailto link', () => {
    cy.visit(page('<a href="mailto:ada@example.test">Write</a>'));
    cy.get('a').click();
    cy.get('a').should('have.text', 'Write');
  });

  it('gives a navigation of the top window to the page', () => {
    cy.visit(page(`<button onclick="window.open('/next', '_top')">Go</button>`));
    cy.get('button').click();
    cy.get('h1').should('have.text', '/next');
  });

  it('fails a visit that redirects for ever', (done) => {
    failsWith(done, 'redirect loop');
    cy.visit('/loop');
  });
});
