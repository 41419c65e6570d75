describe('styles that a library adds once, as CSS-in-JS does', () => {
  const sheet = document.createElement('style');
  after(() => sheet.remove());

  it('apply', () => {
    document.head.appendChild(sheet).sheet.insertRule('.styled { color: rgb(1, 2, 3) }');
    cy.mount(<p className="styled">Styled</p>);
    cy.get('.styled').should('have.css', 'color', 'rgb(1, 2, 3)');
  });

  it('still apply in the next test', () => {
    cy.mount(<p className="styled">Styled</p>);
    cy.get('.styled').should('have.css', 'color', 'rgb(1, 2, 3)');
  });
});
