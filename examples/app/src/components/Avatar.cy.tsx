import { Avatar } from './Avatar';

describe('Avatar', () => {
  it('shows the photo', () => {
    cy.intercept('/photos/oak.svg', { fixture: 'oak.svg' });

    cy.mount(<Avatar name="English Oak" photo="/photos/oak.svg" />);

    cy.findByAltText('English Oak').should('have.prop', 'naturalWidth', 80);
  });

  it('falls back on initials when the photo does not load', () => {
    cy.intercept('/photos/elm.svg', { statusCode: 404 });

    cy.mount(<Avatar name="Wych Elm" photo="/photos/elm.svg" />);

    cy.findByRole('img', { name: 'Wych Elm' }).should('have.text', 'WE').matchDomSnapshot('initials');
  });
});
