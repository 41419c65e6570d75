import { Disclosure } from './Disclosure';

describe('Disclosure', () => {
  beforeEach(() => {
    cy.mount(<Disclosure title="Who can join?">Any tree.</Disclosure>);
  });

  it('starts closed', () => {
    cy.findByText('Any tree.').should('not.be.visible');
  });

  it('opens on a click', () => {
    cy.findByRole('button', { name: 'Who can join?' }).click();

    cy.findByText('Any tree.').should('be.visible');
  });

  it('closes on a second click', () => {
    cy.findByRole('button', { name: 'Who can join?' }).click().click();

    cy.findByText('Any tree.').should('not.be.visible');
  });

  it('ties its button to its panel', () => {
    cy.findByRole('button', { name: 'Who can join?' }).click();

    cy.get('.disclosure').matchDomSnapshot('open');
  });
});
