describe('keyboard in pages', () => {
  it('loads the page that submit() asks for', () => {
    cy.visit(page('<form method="post" action="/echo"><input name="fruit"></form>'));
    cy.get('input').type('fig');
    cy.get('form').submit();
    cy.get('#body').should('have.text', 'fruit=fig');
  });

  it("sends the default button's value on Enter", () => {
    cy.visit(page('<form action="/echo"><input name="q"><button name="go" value="1">Go</button></form>'));
    cy.get('input').type('fig{enter}');
    cy.location('search').should('equal', '?q=fig&go=1');
  });

  it("builds events in the app's window", () => {
    cy.visit(page('<input onkeydown="document.title = event instanceof KeyboardEvent">'));
    cy.get('input').type('a');
    cy.title().should('equal', 'true');
  });

  it("fires change when the page's script moves focus", () => {
    cy.visit(
      page(
        '<input onkeyup="this.nextSibling.focus()" onchange="document.title = this.value"><button>Next</button>',
      ),
    );
    cy.get('input').type('a');
    cy.title().should('equal', 'a');
  });

  it('tabs into a page in which nothing has focus', () => {
    cy.visit(page('<a href="#content">Skip</a><input>'));
    cy.press('Tab');
    cy.get('a').should('have.focus');
  });

  it('fails to leave the page when Enter meets an invalid field', (done) => {
    cy.visit(page('<form action="/echo"><input type="email"><button>Go</button></form>'));
    cy.get('input').type('fig{enter}');
    failsWith(done, 'Expected to find element: `#method`');
    cy.get('#method', { timeout: 100 });
  });
});
