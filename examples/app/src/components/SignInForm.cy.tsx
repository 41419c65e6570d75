import { SignInForm } from './SignInForm';

describe('SignInForm', () => {
  it('submits what was typed', () => {
    cy.mount(<SignInForm onSubmit={cy.stub().as('onSubmit').resolves()} />);

    cy.signIn('oak@example.com', 'acorn-42');

    cy.get('@onSubmit').should('have.been.calledOnceWith', {
      email: 'oak@example.com',
      password: 'acorn-42',
    });
  });

  it('asks for both fields', () => {
    cy.mount(<SignInForm onSubmit={cy.stub().as('onSubmit')} />);

    cy.findByLabelText('Email').type('oak@example.com{enter}');

    cy.findByRole('alert').should('have.text', 'Enter your email and your password.');
    cy.get('@onSubmit').should('not.have.been.called');
  });

  it('cannot be submitted twice at once', () => {
    cy.mount(<SignInForm onSubmit={() => new Promise(() => {})} />);

    cy.signIn('oak@example.com', 'acorn-42');

    cy.findByRole('button', { name: 'Sign in' }).should('be.disabled');
  });

  it('says why signing in failed', () => {
    cy.mount(<SignInForm onSubmit={() => Promise.reject(new Error('The account is locked.'))} />);

    cy.signIn('oak@example.com', 'acorn-42');

    cy.findByRole('alert').should('have.text', 'The account is locked.');
  });
});
