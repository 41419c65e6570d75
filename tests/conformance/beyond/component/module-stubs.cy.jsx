import * as barrel from './module-stubs/index.js';
import { PriceTag } from './module-stubs/price-tag.jsx';
import * as prices from './module-stubs/prices.js';

describe('stubs of ES module exports', () => {
  it('reach the importing component', () => {
    cy.stub(prices, 'priceOf').as('priceOf').returns(99);
    cy.mount(<PriceTag fruit="fig" />);
    cy.get('output').should('have.text', '99 EUR');
    cy.get('@priceOf').should('have.been.calledWith', 'fig');
  });

  it('are gone in the next test', () => {
    cy.mount(<PriceTag fruit="fig" />);
    cy.get('output').should('have.text', '3 EUR');
  });

  it('work through a barrel, as do spies', () => {
    cy.spy(barrel, 'priceOf').as('priceOf');
    cy.mount(<PriceTag fruit="kiwi" />);
    cy.get('output').should('have.text', '4 EUR');
    cy.get('@priceOf').should('have.been.calledWith', 'kiwi');
  });

  it('replace values, which are live again once restored', () => {
    const stub = cy.stub(prices, 'currency').value('GBP');
    expect(barrel.currency).to.equal('GBP');
    stub.restore();
    prices.setCurrency('CHF');
    expect(barrel.currency).to.equal('CHF');
    prices.setCurrency('EUR');
  });

  it('fails for a name that is not exported', (done) => {
    failsWith(done, 'Cannot stub non-existent property');
    cy.stub(prices, 'absent');
  });
});
