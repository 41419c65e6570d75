describe('cy.visit', () => {
  it('opens a story', () => {
    cy.visit('/iframe.html?id=forms-button--primary');

    cy.get('#storybook-root button').should('have.text', 'Save');
  });

  it('leaves a story that the story commands can use', () => {
    cy.visit('/iframe.html?id=forms-button--played');

    cy.changeArg('label', 'Changed');

    cy.get('#storybook-root button').should('have.text', 'Changed');
    cy.storyAction('press').should('have.been.calledOnce');
  });
});

describe('cy.loadStory', () => {
  beforeEach(() => {
    cy.visitStorybook();
  });

  it('takes a title and a name, and yields the root', () => {
    cy.loadStory('Forms/Button', 'A longer one').find('button').should('have.text', 'Save and close');
  });

  it("takes the name of the story's export", () => {
    cy.loadStory('Forms/Button', 'WithLongLabel').should('have.text', 'Save and close');
  });

  it('takes an id, with args and globals', () => {
    cy.loadStory('forms-button--primary', { args: { label: 'Given' }, globals: { theme: 'dark' } });

    cy.get('#storybook-root').should('have.text', 'Given');
    cy.get('html').should('have.attr', 'data-theme', 'dark');
  });

  it("switches without a page load, and resolves with the new story's data on window", () => {
    cy.loadStory('Forms/Button', 'Primary');
    cy.window().then((win) => (win.isSamePage = true));

    cy.loadStory('Forms/Button', 'WithLongLabel');

    cy.window().then((win) => expect([win.isSamePage, win.shownLabel]).to.eql([true, 'Save and close']));
  });

  it('resolves after the play function', () => {
    cy.loadStory('Forms/Button', 'Played').then(($root) =>
      expect($root.find('button')).to.have.attr('data-clicks', '1'),
    );
  });

  it('resets the args, state and actions of the same story', () => {
    cy.loadStory('Forms/Button', 'Primary');
    cy.changeArg('label', 'Changed');
    cy.contains('Changed').click();

    cy.loadStory('Forms/Button', 'Primary');

    cy.get('#storybook-root button').should('have.text', 'Save').and('have.attr', 'data-clicks', '0');
    cy.storyAction('press').should('not.have.been.called');
  });

  it('works under a fake clock', () => {
    cy.clock();

    cy.loadStory('Forms/Button', 'Primary');
    cy.changeArg('label', 'Changed');

    cy.get('#storybook-root').should('have.text', 'Changed');
  });

  it('[failed] lists the nearest names', () => {
    cy.loadStory('Button', 'Primry');
  });

  it('[failed] fails on a render error', () => {
    cy.loadStory('Broken', 'ThrowsOnRender');
  });

  it('[failed] fails on a failing play function', () => {
    cy.loadStory('Broken', 'FailingPlay');
  });
});

it('visits Storybook if the test has not', () => {
  cy.loadStory('Forms/Button', 'Primary').should('have.text', 'Save');
});

describe('on a page that is kept', { testIsolation: false, defaultCommandTimeout: 1000 }, () => {
  it('[failed] gives up on a story that never finishes', () => {
    cy.loadStory('Broken', 'NeverFinishes', { timeout: 2000 });
  });

  it('loads the next story all the same', () => {
    cy.loadStory('Forms/Button', 'Primary').should('have.text', 'Save');
  });
});

describe('cy.changeArg', () => {
  it('renders the story again before it resolves, and keeps its state', () => {
    cy.loadStory('Forms/Button', 'Primary').find('button').click();

    cy.changeArg('label', 'Changed');

    cy.window().then((win) => expect(win.shownLabel).to.equal('Changed'));
    cy.contains('Changed').should('have.attr', 'data-clicks', '1');
  });

  it('[failed] needs a story', () => {
    cy.visitStorybook();
    cy.changeArg('label', 'Changed');
  });
});

describe('cy.storyAction', () => {
  it('yields a spy that sees later calls too', () => {
    cy.loadStory('Forms/Button', 'Primary');
    cy.storyAction('press').as('press').should('not.have.been.called');

    cy.contains('Save').click();

    cy.get('@press').should('have.been.calledOnceWith', 'left');
  });

  it('sees an `fn()` arg by its name', () => {
    cy.loadStory('Forms/Button', 'WithSpy').find('button').click();

    cy.storyAction('onClick').should('have.been.calledOnceWith', ['left']);
  });
});
