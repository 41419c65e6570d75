import '../../component/testing-library-cases.js';

describe('findBy* without the plugin', () => {
  it('searches the page when chained off the window', () => {
    show('<p>fig</p>');
    cy.window().findByText('fig').should('match', 'p');
  });

  it('fails not.exist when several elements match', (done) => {
    show('<p>fig</p><p>fig</p>');
    failsWith(done, 'Found multiple elements with the text: fig');
    cy.findByText('fig', { timeout: 50 }).should('not.exist');
  });

  it("gives way to a project's command of the same name", () => {
    Cypress.Commands.add('findByTitle', (title) => cy.wrap(`own ${title}`));
    cy.findByTitle('fig').should('equal', 'own fig');
  });
});
