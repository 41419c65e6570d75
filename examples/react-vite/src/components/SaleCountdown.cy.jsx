import { SaleCountdown } from './SaleCountdown.jsx';

describe('<SaleCountdown />', () => {
  beforeEach(() => {
    cy.clock(new Date('2030-03-20T11:50:00Z'));
    cy.mount(<SaleCountdown endsAt={new Date('2030-03-20T12:00:00Z')} />);
    cy.get('[role=timer]').should('have.text', '10:00');
  });

  it('counts down', () => {
    cy.tick(61_000);
    cy.get('[role=timer]').should('have.text', '8:59');
  });

  it('announces the end', () => {
    cy.tick(10 * 60_000);
    cy.contains('The spring sale has ended.').should('be.visible');
    cy.get('[role=timer]').should('not.exist');
  });
});
