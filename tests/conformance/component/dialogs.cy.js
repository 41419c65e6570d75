describe('dialogs', () => {
  it('emits window:alert', () => {
    const texts = [];
    cy.on('window:alert', (text) => texts.push(text));
    show('<button onclick="alert(\'Saved\')">Save</button>');
    cy.get('button').click();
    cy.wrap(texts).should('deep.equal', ['Saved']);
  });

  it('accepts a confirmation', () => {
    expect(window.confirm('Sure?')).to.equal(true);
  });

  it('declines when any handler returns false', () => {
    cy.on('window:confirm', () => true);
    cy.on('window:confirm', (text) => text !== 'Delete?');
    expect([window.confirm('Delete?'), window.confirm('Save?')]).to.deep.equal([false, true]);
  });

  it('fails when a handler throws', (done) => {
    failsWith(done, "expected 'Saved' to equal 'Sent'");
    cy.on('window:alert', (text) => expect(text).to.equal('Sent'));
    show('<button onclick="alert(\'Saved\')">Save</button>');
    cy.get('button').click();
  });
});

describe('the location of a component', () => {
  it('follows the history of its window', () => {
    const { href } = window.location;
    window.history.replaceState(null, '', '/shop?item=1#total');
    cy.url().should('match', /\/shop\?item=1#total$/);
    cy.location('pathname').should('equal', '/shop');
    cy.hash().should('equal', '#total');
    cy.then(() => window.history.replaceState(null, '', href));
  });
});
