// Run twice: with the plugin, and with Leyland's own commands of the same names.
describe('Testing Library queries', () => {
  it('finds by text, label, placeholder, value, alt text, title and test id', () => {
    show(
      '<p title="Note">fig</p><label>Name <input placeholder="Yours" value="Robin"></label><img alt="Tree" data-testid="tree">',
    );
    cy.findByText('fig').should('match', 'p');
    cy.findByTitle('Note').should('match', 'p');
    cy.findByLabelText('Name').should('match', 'input');
    cy.findByPlaceholderText('Yours').should('match', 'input');
    cy.findByDisplayValue('Robin').should('match', 'input');
    cy.findByAltText('Tree').should('match', 'img');
    cy.findByTestId('tree').should('match', 'img');
  });

  it('finds by role, with its options', () => {
    show('<h1>Figs</h1><h2>Kiwis</h2><div role="button">Add</div><button hidden>Drop</button>');
    cy.findByRole('heading', { level: 2 }).should('have.text', 'Kiwis');
    cy.findByRole('button', { name: /^add$/i }).should('match', 'div');
    cy.findAllByRole('button', { hidden: true }).should('have.length', 2);
  });

  it('matches with a pattern, a function or a part', () => {
    show('<p>ripe fig</p>');
    cy.findByText(/fig$/).should('match', 'p');
    cy.findByText((text) => text.startsWith('ripe')).should('match', 'p');
    cy.findByText('FIG', { exact: false }).should('match', 'p');
  });

  it('searches the subject, the container option or the scope of .within()', () => {
    const paragraph = show('<b>fig</b><p><b id="in">fig</b></p>').lastChild;
    cy.get('p').findByText('fig').should('have.id', 'in');
    cy.findByText('fig', { container: paragraph }).should('have.id', 'in');
    cy.get('p').within(() => cy.findByText('fig').should('have.id', 'in'));
  });

  it('waits for an element to appear', () => {
    const stage = show('');
    cy.on('command:retry', () => (stage.innerHTML = '<p>fig</p>'));
    cy.findByText('fig').should('be.visible');
  });

  it('waits for an element to go', () => {
    const stage = show('<p>fig</p>');
    cy.on('command:retry', () => stage.replaceChildren());
    cy.findByText('fig').should('not.exist');
    cy.findAllByText('fig').should('have.length', 0);
  });

  it('takes configuration', () => {
    show('<p data-cy="fig"></p>');
    cy.configureCypressTestingLibrary({ testIdAttribute: 'data-cy' });
    cy.findByTestId('fig').should('match', 'p');
    cy.configureCypressTestingLibrary({ testIdAttribute: 'data-testid' });
  });

  it('fails when no text matches', (done) => {
    show('<p>ripe fig</p>');
    failsWith(done, 'Timed out retrying after 50ms', 'Unable to find an element with the text: fig');
    cy.findByText('fig', { timeout: 50 });
  });

  it('fails when no role matches', (done) => {
    show('<button aria-hidden="true">Add</button>');
    failsWith(done, 'Unable to find an accessible element with the role "button"');
    cy.findByRole('button', { timeout: 50 });
  });

  it('fails when several elements match', (done) => {
    show('<p>fig</p><p>fig</p>');
    failsWith(done, 'Found multiple elements with the text: fig');
    cy.findByText('fig', { timeout: 50 });
  });

  it('fails when the element stays', (done) => {
    show('<p>fig</p>');
    failsWith(done, 'Expected <p> not to exist in the DOM');
    cy.findByText('fig', { timeout: 50 }).should('not.exist');
  });
});
