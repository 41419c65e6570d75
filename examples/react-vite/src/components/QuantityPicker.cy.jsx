import { QuantityPicker } from './QuantityPicker.jsx';

describe('<QuantityPicker />', () => {
  it('starts at one and goes no lower', () => {
    cy.mount(<QuantityPicker max={5} />);
    cy.get('input').should('have.value', '1');
    cy.get('[aria-label=Fewer]').should('be.disabled');
  });

  it('reports each change', () => {
    cy.mount(<QuantityPicker max={5} onChange={cy.stub().as('onChange')} />);
    cy.get('[aria-label=More]').click();
    cy.get('@onChange').should('have.been.calledOnceWith', 2);
  });

  it('limits a typed quantity to the stock', () => {
    cy.mount(<QuantityPicker max={5} />);
    cy.get('input').type('{selectAll}9');
    cy.get('input').should('have.value', '5');
    cy.get('[aria-label=More]').should('be.disabled');
  });

  it('follows the stock when it drops', () => {
    cy.mount(<QuantityPicker max={5} />).then(({ rerender }) => {
      cy.get('input').type('{selectAll}4');
      rerender(<QuantityPicker max={2} />);
    });
    cy.get('input').should('have.value', '2');
  });
});
