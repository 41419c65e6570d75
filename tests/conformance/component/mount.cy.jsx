import { getContainerEl, mount } from 'cypress/react';
import { StrictMode, useEffect, useState } from 'react';

function Counter({ label = 'Count' }) {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + 1)}>
      {label}: {count}
    </button>
  );
}

function Lifecycle({ onMount, onUnmount }) {
  useEffect(() => {
    onMount?.();
    return onUnmount;
  }, [onMount, onUnmount]);
  return <p>Alive</p>;
}

describe('mount', () => {
  it('renders into the root element', () => {
    cy.mount(<p>Hello</p>);
    cy.get('[data-cy-root] p').should('have.text', 'Hello');
  });

  it('adds no wrapper of its own', () => {
    cy.mount(<p>Hello</p>);
    cy.get('[data-cy-root]').should('have.html', '<p>Hello</p>');
  });

  it('renders plain text', () => {
    cy.mount('Only text');
    cy.get('[data-cy-root]').should('have.html', 'Only text');
  });

  it('waits for its turn in the queue', () => {
    mount(<Counter />);
    expect(document.querySelector('button')).to.equal(null);
    cy.get('button').should('exist');
  });

  it('yields the element and a rerender function', () => {
    const element = <Counter label="Apples" />;
    cy.mount(element).then((mounted) => {
      expect(mounted).to.have.all.keys('component', 'rerender');
      expect(mounted.component).to.equal(element);
    });
  });

  it('can be aliased', () => {
    cy.mount(<Counter label="Apples" />).as('counter');
    cy.get('@counter').its('component.props').should('deep.equal', { label: 'Apples' });
  });

  it('starts a new chain for a query chained on it', () => {
    cy.mount(<Counter />)
      .get('button')
      .should('have.text', 'Count: 0');
  });

  it('exports the root element', () => {
    expect(getContainerEl()).to.equal(document.querySelector('[data-cy-root]'));
  });

  it('fails when the element is missing', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, 'Expected to find element: `p`');
    show('<b></b>');
    cy.get('p');
  });

  describe('without a root element', () => {
    let root;
    beforeEach(() => {
      root = getContainerEl();
      root.remove();
    });
    afterEach(() => document.body.prepend(root));

    it('fails and names the selector', (done) => {
      failsWith(done, 'No element found that matches selector [data-cy-root]');
      cy.mount(<Counter />);
    });
  });
});

describe('commands that follow a mount', () => {
  it('runs before the render, and a query that waits for the render sees its effects', () => {
    const steps = [];
    function Steps() {
      steps.push('render');
      useEffect(() => void steps.push('effect'), []);
      return <p>Steps</p>;
    }
    cy.mount(<Steps />).then(() => expect(steps).to.eql([]));
    cy.get('p').then(() => expect(steps).to.eql(['render', 'effect']));
  });

  function Fruit() {
    const [name, setName] = useState('Loading');
    useEffect(() => {
      fetch('/fruit')
        .then((response) => response.text())
        .then(setName);
    }, []);
    return <p>{name}</p>;
  }

  it('intercepts a request of the first effect', () => {
    cy.mount(<Fruit />);
    cy.intercept('/fruit', 'Fig');
    cy.get('p').should('have.text', 'Fig');
  });

  it('fakes a timer of the first effect', () => {
    const onTimeout = cy.stub().as('fired');
    const startTimer = cy
      .stub()
      .as('started')
      .callsFake(() => setTimeout(onTimeout, 60_000));
    cy.mount(<Lifecycle onMount={startTimer} />);
    cy.clock();
    cy.get('@started').should('have.been.called');
    cy.tick(60_000);
    cy.get('@fired').should('have.been.calledOnce');
  });

  describe('in a beforeEach hook', () => {
    beforeEach(() => {
      cy.mount(<Fruit />);
    });

    it('intercepts a request of the first effect', () => {
      cy.intercept('/fruit', 'Fig');
      cy.get('p').should('have.text', 'Fig');
    });
  });
});

describe('mounting again', () => {
  it('replaces the first component', () => {
    cy.mount(<h1>First</h1>);
    cy.mount(<h2>Second</h2>);
    cy.get('[data-cy-root]').should('have.html', '<h2>Second</h2>');
  });

  it('resets the state of the same component', () => {
    cy.mount(<Counter />);
    cy.get('button').click().should('have.text', 'Count: 1');
    cy.mount(<Counter />);
    cy.get('button').should('have.text', 'Count: 0');
  });

  it('resets the state when mount is called directly', () => {
    mount(<Counter />);
    cy.get('button').click().should('have.text', 'Count: 1');
    mount(<Counter />);
    cy.get('button').should('have.text', 'Count: 0');
  });

  it('cleans up the effects of the first component', () => {
    cy.mount(<Lifecycle onMount={cy.stub().as('mounted')} onUnmount={cy.stub().as('unmounted')} />);
    cy.get('@mounted').should('have.been.calledOnce');
    cy.get('@unmounted').should('not.have.been.called');
    cy.mount(<p>Next</p>);
    cy.get('@unmounted').should('have.been.calledOnce');
  });
});

describe('rerender', () => {
  it('keeps state and takes new props', () => {
    cy.mount(<Counter label="Apples" />).then(({ rerender }) => {
      cy.get('button').click();
      rerender(<Counter label="Pears" />);
    });
    cy.get('button').should('have.text', 'Pears: 1');
  });

  it('yields the new element and can be called again', () => {
    cy.mount(<Counter label="One" />)
      .then(({ rerender }) => rerender(<Counter label="Two" />))
      .then(({ component, rerender }) => {
        expect(component.props.label).to.equal('Two');
        rerender(<Counter label="Three" />);
      });
    cy.get('button').should('have.text', 'Three: 0');
  });

  it('unmounts when given null', () => {
    cy.mount(<Lifecycle onUnmount={cy.stub().as('unmounted')} />).then(({ rerender }) => {
      cy.contains('Alive');
      rerender(null);
    });
    cy.get('@unmounted').should('have.been.calledOnce');
    cy.get('[data-cy-root]').should('be.empty');
  });
});

describe('strict mode', () => {
  it('is off by default', () => {
    cy.mount(<Lifecycle onMount={cy.stub().as('mounted')} />);
    cy.get('@mounted').should('have.been.calledOnce');
  });

  it('runs effects twice with the strict option', () => {
    cy.mount(<Lifecycle onMount={cy.stub().as('mounted')} onUnmount={cy.stub().as('unmounted')} />, {
      strict: true,
    });
    cy.get('@mounted').should('have.been.calledTwice');
    cy.get('@unmounted').should('have.been.calledOnce');
  });

  it('renders twice inside a StrictMode element', () => {
    const Body = cy.stub().as('render').returns('Done');
    cy.mount(
      <StrictMode>
        <Body />
      </StrictMode>,
    );
    cy.get('@render').should('have.been.calledTwice');
  });
});

describe('the command log', () => {
  it('names the component', () => {
    const messages = [];
    cy.on('log:added', ({ name, message }) => name === 'mount' && messages.push(message));
    cy.mount(<Counter />);
    cy.wrap(messages).should('deep.equal', ['<Counter ... />']);
  });

  it('leaves out a mount with log: false', () => {
    const messages = [];
    cy.on('log:added', ({ name, message }) => name === 'mount' && messages.push(message));
    cy.mount(<Counter />, { log: false });
    cy.mount(<Lifecycle />);
    cy.wrap(messages).should('deep.equal', ['<Lifecycle ... />']);
  });
});

describe('between tests', () => {
  const events = [];
  afterEach(() => {
    events.push(`afterEach sees "${getContainerEl().textContent}"`);
  });

  it('leaves a component and a style sheet behind', () => {
    const style = document.createElement('style');
    style.textContent = '.injected { color: rgb(1, 2, 3) }';
    document.head.append(style);
    cy.mount(<Lifecycle onMount={cy.stub().as('mounted')} onUnmount={() => events.push('unmounted')} />);
    cy.get('@mounted').should('have.been.called');
  });

  it('has unmounted the component after the afterEach hooks', () => {
    expect(events).to.deep.equal(['afterEach sees "Alive"', 'unmounted']);
    expect(getContainerEl().innerHTML).to.equal('');
  });

  it('keeps styles that were injected once, as CSS-in-JS libraries do', () => {
    cy.mount(<p className="injected">Styled</p>);
    cy.get('p').should('have.css', 'color', 'rgb(1, 2, 3)');
  });
});

describe('a component mounted in a before hook', () => {
  before(() => {
    cy.mount(<Counter />);
  });

  it('is there for the first test', () => {
    cy.get('button').should('exist');
  });

  it('is gone for the second', () => {
    expect(getContainerEl().innerHTML).to.equal('');
  });
});

describe('page commands', () => {
  it('fails on cy.visit', (done) => {
    failsWith(done, 'cy.visit from a component spec is not allowed');
    cy.visit('/');
  });

  it('fails on cy.session', (done) => {
    failsWith(done, 'cy.session from a component spec is not allowed');
    cy.session('user', () => {});
  });

  it('fails on cy.origin', (done) => {
    failsWith(done, 'cy.origin from a component spec is not allowed');
    cy.origin('localhost:1', () => {});
  });
});
