import {
  Component,
  lazy,
  Suspense,
  use,
  useActionState,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
} from 'react';
import { createPortal } from 'react-dom';

describe('controlled inputs', () => {
  function Field({ format = (text) => text, initial = '' }) {
    const [value, setValue] = useState(initial);
    return (
      <>
        <input value={value} onChange={(event) => setValue(format(event.target.value))} />
        <output>{value}</output>
      </>
    );
  }

  it('passes each key through state', () => {
    cy.mount(<Field />);
    cy.get('input').type('fig');
    cy.get('output').should('have.text', 'fig');
  });

  it('shows the value that the component made of the keys', () => {
    cy.mount(<Field format={(text) => text.replace(/\d/g, '').toUpperCase()} />);
    cy.get('input').type('a1b2').should('have.value', 'AB');
  });

  it('clears through state', () => {
    cy.mount(<Field initial="fig" />);
    cy.get('input').clear();
    cy.get('output').should('be.empty');
  });

  it('checks a checkbox and selects an option', () => {
    function Order() {
      const [gift, setGift] = useState(false);
      const [size, setSize] = useState('S');
      return (
        <>
          <input type="checkbox" checked={gift} onChange={(event) => setGift(event.target.checked)} />
          <select value={size} onChange={(event) => setSize(event.target.value)}>
            <option>S</option>
            <option>L</option>
          </select>
          <output>{`${gift} ${size}`}</output>
        </>
      );
    }
    cy.mount(<Order />);
    cy.get('input').check();
    cy.get('select').select('L');
    cy.get('output').should('have.text', 'true L');
  });

  it('submits a form action on enter', () => {
    function Greeting() {
      const [text, greet] = useActionState(async (_, form) => `Hello ${form.get('name')}`, '');
      return (
        <form action={greet}>
          <input name="name" />
          <output>{text}</output>
        </form>
      );
    }
    cy.mount(<Greeting />);
    cy.get('input').type('Ada{enter}');
    cy.get('output').should('have.text', 'Hello Ada');
  });

  it('fails to change a value that the component holds fixed', (done) => {
    failsWith(done, 'to have value');
    cy.mount(<input value="fixed" onChange={() => {}} />);
    cy.get('input').type('x');
    cy.get('input', { timeout: 50 }).should('have.value', 'fixedx');
  });
});

describe('portals', () => {
  function Dialog({ onClick }) {
    return <div onClick={onClick}>{createPortal(<button role="dialog">Close</button>, document.body)}</div>;
  }

  it('finds content outside the root, whose events reach the React parent', () => {
    cy.mount(<Dialog onClick={cy.stub().as('clicked')} />);
    cy.get('body > [role=dialog]').click();
    cy.get('@clicked').should('have.been.calledOnce');
  });

  it('has removed the portal of the test before', () => {
    expect(document.querySelector('[role=dialog]')).to.equal(null);
  });

  it('fails to find portal content inside the root', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, 'Expected to find element: `[role=dialog]`');
    cy.mount(<Dialog />);
    cy.get('[data-cy-root]').find('[role=dialog]');
  });
});

describe('effects', () => {
  it('shows what a layout effect measured', () => {
    function Measured() {
      const box = useRef();
      const [width, setWidth] = useState(0);
      useLayoutEffect(() => setWidth(box.current.offsetWidth), []);
      return (
        <p ref={box} style={{ width: 120 }}>
          {width}
        </p>
      );
    }
    cy.mount(<Measured />);
    cy.get('p').should('have.text', '120');
  });

  it('follows a chain of effects that set state', () => {
    function Countdown() {
      const [left, setLeft] = useState(5);
      useEffect(() => {
        if (left > 0) setLeft(left - 1);
      }, [left]);
      return <p>{left}</p>;
    }
    cy.mount(<Countdown />);
    cy.get('p').should('have.text', '0');
  });

  it('sees focus that an effect moved', () => {
    function Search() {
      const input = useRef();
      useEffect(() => input.current.focus(), []);
      return <input ref={input} name="search" />;
    }
    cy.mount(<Search />);
    cy.focused().should('have.attr', 'name', 'search');
  });

  it('renders under a fake clock, which drives the timers of effects', () => {
    function Toast() {
      const [open, setOpen] = useState(true);
      const [armed, setArmed] = useState(false);
      useEffect(() => {
        setTimeout(() => setOpen(false), 60_000);
        setArmed(true);
      }, []);
      return open && armed && <p>Saved</p>;
    }
    cy.clock();
    cy.mount(<Toast />);
    cy.contains('Saved');
    cy.tick(60_000);
    cy.contains('Saved').should('not.exist');
  });

  it('renders data that an effect fetched', () => {
    function Fruit() {
      const [name, setName] = useState('Loading');
      useEffect(() => {
        fetch('/fruit')
          .then((response) => response.json())
          .then((fruit) => setName(fruit.name));
      }, []);
      return <p>{name}</p>;
    }
    cy.intercept('/fruit', { name: 'Fig' });
    cy.mount(<Fruit />);
    cy.get('p').should('have.text', 'Fig');
  });
});

describe('Suspense', () => {
  it('shows the fallback until a lazy component arrives', () => {
    let arrive;
    const module = new Promise((resolve) => (arrive = resolve));
    const Chart = lazy(() => module);
    cy.mount(
      <Suspense fallback={<p>Loading</p>}>
        <Chart />
      </Suspense>,
    );
    cy.contains('Loading').then(() => arrive({ default: () => <p>Chart</p> }));
    cy.get('p').should('have.text', 'Chart');
  });

  it('keeps the old content during a transition', () => {
    const never = new Promise(() => {});
    const Page = ({ slow }) => (slow ? use(never) : <p>Old page</p>);
    function Tabs() {
      const [slow, setSlow] = useState(false);
      const [pending, startTransition] = useTransition();
      return (
        <Suspense fallback="Loading">
          <button onClick={() => startTransition(() => setSlow(true))}>{pending ? 'Busy' : 'Next'}</button>
          <Page slow={slow} />
        </Suspense>
      );
    }
    cy.mount(<Tabs />);
    cy.get('button').click().should('have.text', 'Busy');
    cy.contains('Old page').should('be.visible');
  });

  it('fails when the content never arrives', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, "Expected to find content: 'Chart'");
    const Chart = lazy(() => new Promise(() => {}));
    cy.mount(
      <Suspense fallback="Loading">
        <Chart />
      </Suspense>,
    );
    cy.contains('Chart');
  });
});

describe('errors in components', () => {
  function Broken() {
    throw new Error('Broken in render');
  }

  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render() {
      return this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children;
    }
  }

  it('fails on an error in render', (done) => {
    failsWith(done, 'Broken in render');
    cy.mount(<Broken />);
    cy.get('p');
  });

  it('mounts again after such an error', () => {
    cy.mount(<p>Fine</p>);
    cy.get('p').should('have.text', 'Fine');
  });

  it('fails on an error in an effect', (done) => {
    failsWith(done, 'Broken in effect');
    function BrokenEffect() {
      useEffect(() => {
        throw new Error('Broken in effect');
      });
      return null;
    }
    cy.mount(<BrokenEffect />);
    cy.get('p');
  });

  it('fails on an error in an event handler', (done) => {
    failsWith(done, 'Broken in handler');
    const save = () => {
      throw new Error('Broken in handler');
    };
    cy.mount(<button onClick={save}>Save</button>);
    cy.get('button').click();
  });

  it('fails on a rejection in an event handler', (done) => {
    failsWith(done, 'Save was refused');
    cy.mount(<button onClick={() => Promise.reject(new Error('Save was refused'))}>Save</button>);
    cy.get('button').click();
    cy.get('p');
  });

  it('fails on an error in a rerender', (done) => {
    failsWith(done, 'Broken in render');
    cy.mount(<b>Fine</b>).then(({ rerender }) => rerender(<Broken />));
    cy.get('p');
  });

  it('fails on a component that is undefined', (done) => {
    failsWith(done, 'Element type is invalid');
    const Missing = undefined;
    cy.mount(<Missing />);
    cy.get('p');
  });

  it('fails on an object as a child', (done) => {
    failsWith(done, 'Objects are not valid as a React child');
    cy.mount(<b>{{ name: 'Fig' }}</b>);
    cy.get('p');
  });

  it('passes when an error boundary catches the error', () => {
    cy.mount(
      <Boundary>
        <Broken />
      </Boundary>,
    );
    cy.get('[role=alert]').should('have.text', 'Broken in render');
  });

  it('passes when an uncaught:exception handler returns false', () => {
    const messages = [];
    cy.on('uncaught:exception', (error) => {
      messages.push(error.message);
      return false;
    });
    cy.mount(<Broken />);
    cy.wrap(messages).its(0).should('include', 'Broken in render');
  });
});
