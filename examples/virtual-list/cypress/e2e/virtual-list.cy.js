// The stories put their state on `window.story`.

beforeEach(() => {
  cy.visitStorybook();
});

it('renders 12 of its 10,000 items: ten in view and a buffer of two', () => {
  cy.loadStory('VirtualList', 'TenThousand');

  cy.window().its('story.items').should('have.length', 10_000);
  cy.get('[role=option]').should('have.length', 12);
});

it('renders more with a larger buffer', () => {
  cy.loadStory('VirtualList', 'TenThousand');

  cy.changeArg('buffer', 5);

  cy.get('[role=option]').should('have.length', 15);
});

it('gives each item the height that its data asks for', () => {
  cy.loadStory('VirtualList', 'MixedHeights');

  cy.window().its('story.items.1').should('deep.equal', { id: 1, label: 'Item 1', height: 80 });
  cy.contains('Item 1').should('have.css', 'height', '80px');
});

it('glides on after a turn of the wheel', () => {
  cy.loadStory('VirtualList', 'TenThousand');

  cy.get('[role=listbox]').trigger('wheel', { deltaY: 500 });
  cy.waitUntil(() => cy.get('[role=listbox]').then(($list) => !$list.is('[data-scrolling]')));

  cy.get('[role=listbox]').should('have.prop', 'scrollTop', 2000);
  cy.contains('Item 100').should('be.visible');
});

it('comes to the same place at once under a fake clock', () => {
  cy.loadStory('VirtualList', 'TenThousand');
  cy.clock();

  cy.get('[role=listbox]').trigger('wheel', { deltaY: 500 });
  cy.tick(2000);

  cy.get('[role=listbox]').should('have.prop', 'scrollTop', 2000);
  cy.contains('Item 100').should('be.visible');
});

it('keeps its position when an item is added above', () => {
  cy.loadStory('VirtualList', 'TenThousand');
  cy.get('[role=listbox]').scrollTo(0, 2000);
  cy.contains('Item 100').should('be.visible');

  cy.window().then(({ story }) => story.setItems([{ id: 'new', label: 'New', height: 70 }, ...story.items]));

  cy.get('[role=listbox]').should('have.prop', 'scrollTop', 2070);
  cy.contains('Item 100').should('be.visible');
});

it('keeps its position when items are removed above', () => {
  cy.loadStory('VirtualList', 'TenThousand');
  cy.get('[role=listbox]').scrollTo(0, 2000);
  cy.contains('Item 100').should('be.visible');

  cy.window().then(({ story }) => story.setItems(story.items.slice(30)));

  cy.get('[role=listbox]').should('have.prop', 'scrollTop', 1400);
  cy.contains('Item 100').should('be.visible');
});

it('reports a click as an action', () => {
  cy.loadStory('VirtualList', 'TenThousand');

  cy.contains('Item 3').click();

  cy.storyAction('select').should('have.been.calledOnceWith', [3]);
});

it("adds to the play function's selection with Meta", () => {
  cy.loadStory('virtuallist--range-selected');

  cy.contains('Item 7').click({ metaKey: true });

  cy.window().its('story.selected').should('deep.equal', [2, 3, 4, 7]);
});

it("removes from the play function's selection with Alt", () => {
  cy.loadStory('virtuallist--range-selected');

  cy.contains('Item 3').click({ altKey: true });

  cy.window().its('story.selected').should('deep.equal', [2, 4]);
});

it('selects all 10,000 items with Shift', () => {
  cy.loadStory('VirtualList', 'TenThousand');
  cy.contains('Item 0').click();
  cy.get('[role=listbox]').scrollTo('bottom');

  cy.contains('Item 9999').click({ shiftKey: true });

  cy.window().its('story.selected').should('have.length', 10_000);
});
