import { PlantList } from './PlantList.jsx';

describe('<PlantList />', () => {
  describe('with plants in the shop', () => {
    beforeEach(() => {
      cy.intercept('GET', '/api/plants', { fixture: 'plants.json' }).as('plants');
      cy.mount(<PlantList onAdd={cy.stub().as('onAdd')} />);
      cy.wait('@plants');
    });

    it('lists them with their prices', () => {
      cy.get('li').should('have.length', 3);
      cy.contains('li', 'Italian cypress').should('contain', '€39.50');
    });

    it('filters them by name', () => {
      cy.get('[type=search]').type('maple');
      cy.get('li').should('have.length', 1).and('contain', 'Japanese maple');
    });

    it('adds one to the basket', () => {
      cy.contains('li', 'Leyland cypress').contains('Add').click();
      cy.get('@onAdd').should('have.been.calledOnceWith', 1);
    });

    it('does not offer one that is sold out', () => {
      cy.contains('li', 'Japanese maple').find('button').should('be.disabled').and('have.text', 'Sold out');
    });
  });

  it('says so when the server fails', () => {
    cy.intercept('GET', '/api/plants', { statusCode: 500 });
    cy.mount(<PlantList />);
    cy.get('[role=alert]').should('be.visible').and('contain', 'could not be loaded');
  });
});
