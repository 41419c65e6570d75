describe('mount', () => {
  it('renders into the root element', () => {
    cy.mount(<p>Hello</p>);
    cy.get('[data-cy-root] p').should('have.text', 'Hello');
  });

  it('fails when the element is missing', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, 'Expected to find element: `p`');
    show('<b></b>');
    cy.get('p');
  });
});
