// Reporting plugins listen like this, which has every entry described at the moment that it is made.
describe('with listeners on the log', () => {
  let names;

  beforeEach(() => {
    names = new Set();
    for (const event of ['log:added', 'log:changed'])
      cy.on(event, ({ name }, log) => void (log.invoke('consoleProps') && names.add(name)));
    show(`<form onsubmit="return false"><input id="text"><input id="box" type="checkbox">
      <select><option>a</option><option>b</option></select><button type="button">Go</button></form>`);
  });

  it('gives an entry the attributes that plugins read', () => {
    let seen;
    cy.on('log:added', (_, { attributes }) => {
      if (attributes.name === 'note')
        seen = [attributes.message, attributes.consoleProps(), attributes.renderProps()];
    });
    cy.then(() => {
      Cypress.log({ name: 'note', message: ['a', 'b'], consoleProps: () => ({ Fruit: 'fig' }) });
      expect(seen[0]).to.equal('a, b');
      expect(seen[1]).to.deep.include({ name: 'note', type: 'command', props: { Fruit: 'fig' } });
      expect(seen[2]).to.deep.equal({});
    });
  });

  const ACTIONS = [
    ['button', 'click'],
    ['button', 'dblclick'],
    ['button', 'rightclick'],
    ['button', 'trigger', 'mouseover'],
    ['button', 'scrollIntoView'],
    ['#text', 'focus'],
    ['#text', 'type', 'fig'],
    ['#text', 'clear'],
    ['#box', 'check'],
    ['#box', 'uncheck'],
    ['select', 'select', 'b'],
    ['form', 'submit'],
  ];

  for (const [selector, action, ...args] of ACTIONS) {
    it(`${action} runs and is announced`, () => {
      cy.get(selector)[action](...args);
      cy.wrap(names).should('include', action);
    });
  }
});
