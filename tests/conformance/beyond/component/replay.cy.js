describe('cy.replayHar', () => {
  it('answers a component', () => {
    cy.replayHar('replay.har');
    cy.then(() => fetch('/api/cities?_=1').then((response) => response.json())).should('deep.eq', ['Tromsø']);
  });

  it('[failed] has no recorded conditions for a component', () => {
    cy.replayHar('replay.har', { asRecorded: true });
  });
});

describe('.fill', () => {
  const show = (html) => cy.get('[data-cy-root]').invoke('html', html);

  it('replaces the value with one input event, and takes braces as text', () => {
    const onInput = cy.stub();
    show('<textarea>old</textarea>').find('textarea').invoke('on', 'input', onInput);
    cy.get('textarea').fill('a\n{enter}').should('have.value', 'a\n{enter}');
    cy.wrap(onInput).should('have.been.calledOnce');
  });

  it('replaces the content of an editor', () => {
    show('<div contenteditable>old</div>').find('div').fill('new').should('have.text', 'new');
  });

  it('[failed] needs a field', () => {
    show('<button>Save</button>').find('button').fill('text');
  });
});
