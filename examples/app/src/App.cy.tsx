import { App } from './App';

describe('App', () => {
  beforeEach(() => {
    cy.intercept('GET', '/api/members', { fixture: 'members.json' });
    cy.intercept('GET', '/photos/oak.svg', { fixture: 'oak.svg' });
  });

  it('shows the members after signing in', () => {
    cy.intercept('POST', '/api/session', { statusCode: 204 });
    cy.mount(<App />);

    cy.signIn('oak@example.com', 'acorn-42');

    cy.findByRole('heading', { name: 'Members' }).should('be.visible');
  });

  it('refuses a wrong password', () => {
    cy.intercept('POST', '/api/session', { statusCode: 401 });
    cy.mount(<App />);

    cy.signIn('oak@example.com', 'conker-7');

    cy.findByRole('alert').should('have.text', 'The email or the password is wrong.');
  });

  it('is accessible in the dark theme', () => {
    cy.mount(<App />, { theme: 'dark' });
    cy.findByRole('heading', { name: 'Sign in' }).should('be.visible');

    cy.checkA11y('main');
  });

  it('lays the members out for a phone, a tablet and a desktop', () => {
    cy.mount(<App />, { route: '/members' });
    cy.findAllByRole('listitem').should('have.length', 3);

    // Layout mode compares boxes, text and styles, so one baseline serves every machine.
    cy.get('main').matchImageSnapshot('members', {
      mode: 'layout',
      viewports: [
        [375, 667],
        [768, 1024],
        [1280, 720],
      ],
    });
  });
});
