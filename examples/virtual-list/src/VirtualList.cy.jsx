import { VirtualList } from './VirtualList.jsx';

// Each is 20px high, so a list of 200px shows ten.
const items = Array.from({ length: 10_000 }, (_, id) => ({ id, label: `Item ${id}`, height: 20 }));

describe('rendering', () => {
  it('renders only the visible ones of 10,000 items', () => {
    cy.mount(<VirtualList items={items} height={200} />);

    cy.get('[role=option]').should('have.length', 10);
    cy.get('[role=option]').last().should('have.text', 'Item 9');
  });

  it('renders the items that scroll into view, and drops the others', () => {
    cy.mount(<VirtualList items={items} height={200} />);

    cy.get('[role=listbox]').scrollTo(0, 2000);

    cy.get('[role=option]').first().should('have.text', 'Item 100').and('be.visible');
    cy.get('[role=option]').last().should('have.text', 'Item 109').and('be.visible');
  });

  it('renders a buffer on both sides', () => {
    cy.mount(<VirtualList items={items} height={200} buffer={3} />);

    cy.get('[role=listbox]').scrollTo(0, 2000);

    cy.get('[role=option]').first().should('have.text', 'Item 97');
    cy.get('[role=option]').last().should('have.text', 'Item 112');
  });

  it('scrolls as far as the last item', () => {
    cy.mount(<VirtualList items={items} height={200} buffer={3} />);

    cy.get('[role=listbox]').scrollTo('bottom');

    cy.get('[role=option]').last().should('have.text', 'Item 9999').and('be.visible');
  });

  it('renders no row without items', () => {
    cy.mount(<VirtualList items={[]} height={200} buffer={3} />);

    cy.get('[role=listbox]').should('have.text', '');
  });
});

describe('heights', () => {
  const trees = [
    { id: 'oak', label: 'Oak', height: 30 },
    { id: 'fir', label: 'Fir', height: 120 },
    { id: 'yew', label: 'Yew', height: 50 },
    { id: 'elm', label: 'Elm', height: 40 },
  ];

  it('gives each item its own height', () => {
    cy.mount(<VirtualList items={trees} height={200} />);

    cy.contains('Oak').should('have.css', 'height', '30px');
    cy.contains('Fir').should('have.css', 'height', '120px');
  });

  it('puts each item below those before it', () => {
    cy.mount(<VirtualList items={trees} height={200} />);

    cy.contains('Yew').should('have.prop', 'offsetTop', 150);
  });

  it('renders fewer items when they are tall', () => {
    cy.mount(<VirtualList items={trees} height={100} />);

    cy.get('[role=option]').should('have.length', 2);
  });
});

describe('the wheel', () => {
  it('carries the list four times as far as it was turned', () => {
    cy.mount(<VirtualList items={items} height={200} />);

    cy.get('[role=listbox]').trigger('wheel', { deltaY: 100 });
    cy.waitUntil(() => cy.get('[role=listbox]').then(($list) => !$list.is('[data-scrolling]')));

    cy.get('[role=listbox]').should('have.prop', 'scrollTop', 400);
  });

  // With a fake clock there is nothing to wait for, and a test can look at any moment of the glide.
  it('slows down: half the way is left after 80 ms, and a quarter after 160 ms', () => {
    cy.clock();
    cy.mount(<VirtualList items={items} height={200} />);

    cy.get('[role=listbox]').trigger('wheel', { deltaY: 100 });

    cy.tick(80);
    cy.get('[role=listbox]').invoke('scrollTop').should('be.closeTo', 200, 5);
    cy.tick(80);
    cy.get('[role=listbox]').invoke('scrollTop').should('be.closeTo', 300, 5);
  });

  it('adds a second turn to the glide', () => {
    cy.clock();
    cy.mount(<VirtualList items={items} height={200} />);

    cy.get('[role=listbox]').trigger('wheel', { deltaY: 100 });
    cy.tick(80);
    cy.get('[role=listbox]').trigger('wheel', { deltaY: 50 });
    cy.tick(2000);

    cy.get('[role=listbox]').should('have.prop', 'scrollTop', 600);
  });

  it('stops at the top', () => {
    cy.clock();
    cy.mount(<VirtualList items={items} height={200} />);
    cy.get('[role=listbox]').scrollTo(0, 100);

    cy.get('[role=listbox]').trigger('wheel', { deltaY: -100 });
    cy.tick(80);

    cy.get('[role=listbox]').should('have.prop', 'scrollTop', 0).and('not.have.attr', 'data-scrolling');
  });
});

describe('changing items', () => {
  it('keeps its position when an item is added above', () => {
    const added = [{ id: 'new', label: 'New', height: 70 }, ...items];
    cy.mount(<VirtualList items={items} height={200} />).as('mounted');
    cy.get('[role=listbox]').scrollTo(0, 2000);
    cy.contains('Item 100').should('be.visible');

    cy.get('@mounted').then(({ rerender }) => rerender(<VirtualList items={added} height={200} />));

    cy.get('[role=listbox]').should('have.prop', 'scrollTop', 2070);
    cy.get('[role=option]').first().should('have.text', 'Item 100');
  });

  it('keeps its position when items are removed above', () => {
    cy.mount(<VirtualList items={items} height={200} />).as('mounted');
    cy.get('[role=listbox]').scrollTo(0, 2000);
    cy.contains('Item 100').should('be.visible');

    cy.get('@mounted').then(({ rerender }) => rerender(<VirtualList items={items.slice(30)} height={200} />));

    cy.get('[role=listbox]').should('have.prop', 'scrollTop', 1400);
    cy.get('[role=option]').first().should('have.text', 'Item 100');
  });

  it('holds the next item in place when the topmost is removed too', () => {
    cy.mount(<VirtualList items={items} height={200} />).as('mounted');
    cy.get('[role=listbox]').scrollTo(0, 2000);
    cy.contains('Item 100').should('be.visible');

    cy.get('@mounted').then(({ rerender }) =>
      rerender(<VirtualList items={items.toSpliced(90, 11)} height={200} />),
    );

    cy.get('[role=listbox]').should('have.prop', 'scrollTop', 1780);
    cy.get('[role=option]').eq(1).should('have.text', 'Item 101');
  });
});

describe('selection', () => {
  it('marks the items that `selected` names', () => {
    cy.mount(<VirtualList items={items} height={200} selected={[3]} />);

    cy.get('[aria-selected=true]').should('have.text', 'Item 3');
  });

  it('changes only when its owner changes `selected`', () => {
    cy.mount(<VirtualList items={items} height={200} selected={[3]} />);

    cy.contains('Item 5').click();

    cy.get('[aria-selected=true]').should('have.text', 'Item 3');
  });

  it('selects only the clicked item', () => {
    cy.mount(
      <VirtualList items={items} height={200} selected={[1, 2]} onSelect={cy.stub().as('onSelect')} />,
    );

    cy.contains('Item 5').click();

    cy.get('@onSelect').should('have.been.calledOnceWith', [5]);
  });

  it('adds an item with Meta', () => {
    cy.mount(
      <VirtualList items={items} height={200} selected={[1, 2]} onSelect={cy.stub().as('onSelect')} />,
    );

    cy.contains('Item 5').click({ metaKey: true });

    cy.get('@onSelect').should('have.been.calledOnceWith', [1, 2, 5]);
  });

  it('adds an item with Ctrl', () => {
    cy.mount(
      <VirtualList items={items} height={200} selected={[1, 2]} onSelect={cy.stub().as('onSelect')} />,
    );

    cy.contains('Item 5').click({ ctrlKey: true });

    cy.get('@onSelect').should('have.been.calledOnceWith', [1, 2, 5]);
  });

  it('removes an item with Alt', () => {
    cy.mount(
      <VirtualList items={items} height={200} selected={[1, 2]} onSelect={cy.stub().as('onSelect')} />,
    );

    cy.contains('Item 2').click({ altKey: true });

    cy.get('@onSelect').should('have.been.calledOnceWith', [1]);
  });

  it('takes a range with Shift, across items that are not rendered', () => {
    cy.mount(<VirtualList items={items} height={40} onSelect={cy.stub().as('onSelect')} />);
    cy.contains('Item 1').click();
    cy.get('[role=listbox]').scrollTo(0, 120);

    cy.contains('Item 7').click({ shiftKey: true });

    cy.get('@onSelect').should('have.been.calledWith', [1, 2, 3, 4, 5, 6, 7]);
  });

  it('takes a range upwards too', () => {
    cy.mount(<VirtualList items={items} height={200} onSelect={cy.stub().as('onSelect')} />);
    cy.contains('Item 5').click();

    cy.contains('Item 3').click({ shiftKey: true });

    cy.get('@onSelect').should('have.been.calledWith', [3, 4, 5]);
  });

  it('selects the next item with the down arrow, and brings it into view', () => {
    cy.mount(<VirtualList items={items} height={200} onSelect={cy.stub().as('onSelect')} />);
    cy.contains('Item 9').click();

    cy.get('[role=listbox]').type('{downArrow}');

    cy.get('@onSelect').should('have.been.calledWith', [10]);
    cy.contains('Item 10').should('be.visible');
  });
});
