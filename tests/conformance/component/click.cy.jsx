import { useState } from 'react';

describe('click', () => {
  it('updates a React component and yields the subject', () => {
    function Counter() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{count}</button>;
    }
    cy.mount(<Counter />);
    cy.get('button').click().click().should('have.text', '2');
  });

  it('retries the following assertion without clicking again', () => {
    const onClick = cy.spy();
    const button = show('<button>A</button>').firstChild;
    button.addEventListener('click', onClick);
    cy.on('command:retry', () => onClick.called && button.classList.add('done'));
    cy.get('button').click().should('have.class', 'done');
    cy.wrap(onClick).should('have.been.calledOnce');
  });

  it('lets a short timer started by the click finish before the next command', () => {
    const button = show(
      `<button onclick="setTimeout(() => (this.textContent = 'Saved'), 20)">Save</button>`,
    ).firstChild;
    cy.get('button').click();
    cy.then(() => expect(button.textContent).to.equal('Saved'));
  });

  it('can assert that the clicked element is gone', () => {
    show('<button onclick="this.remove()">A</button>');
    cy.get('button').click().should('not.exist');
  });

  it('clicks each element in turn with multiple', () => {
    const clicked = [];
    show('<button>A</button><button>B</button>').onclick = ({ target }) => clicked.push(target.textContent);
    cy.get('button').click({ multiple: true }).should('have.length', 2);
    cy.wrap(clicked).should('eql', ['A', 'B']);
  });

  it('finds the next of multiple elements again after a re-render', () => {
    const clicked = [];
    const stage = show('<button>A</button><button>B</button>');
    stage.onclick = ({ target }) => {
      clicked.push(target.textContent);
      stage.innerHTML = '<button>C</button><button>D</button>';
    };
    cy.get('button').click({ multiple: true });
    cy.wrap(clicked).should('eql', ['A', 'D']);
  });

  it('double clicks several elements without being asked', () => {
    const clicked = [];
    show('<button>A</button><button>B</button>').ondblclick = ({ target }) =>
      clicked.push(target.textContent);
    cy.get('button').dblclick();
    cy.wrap(clicked).should('eql', ['A', 'B']);
  });

  it('clicks a bare element given to wrap', () => {
    const box = show('<input type="checkbox">').firstChild;
    cy.wrap(box).click().should('be.checked');
  });

  it('clicks an SVG shape', () => {
    show(`<svg><rect width="20" height="20" onclick="this.setAttribute('fill', 'red')" /></svg>`);
    cy.get('rect').click().should('have.attr', 'fill', 'red');
  });

  it('opens a details element', () => {
    show('<details><summary>More</summary>Text</details>');
    cy.get('summary').click();
    cy.get('details').should('have.attr', 'open');
  });

  it('works under a frozen clock', () => {
    show('<div style="height: 900px"></div><input type="checkbox">');
    cy.clock();
    cy.get('input').click().should('be.checked');
  });

  it('fails on several elements', (done) => {
    failsWith(
      done,
      '`cy.click()` can only be called on a single element. Your subject contained 2 elements.',
    );
    show('<button>A</button><button>B</button>');
    cy.get('button').click();
  });

  it('fails to right click several elements', (done) => {
    failsWith(done, '`cy.rightclick()` can only be called on a single element');
    show('<button>A</button><button>B</button>');
    cy.get('button').rightclick();
  });

  it('fails to double click several elements when multiple is false', (done) => {
    failsWith(done, '`cy.dblclick()` can only be called on a single element');
    show('<button>A</button><button>B</button>');
    cy.get('button').dblclick({ multiple: false });
  });

  it('fails when multiple elements run out', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, '`cy.click()` failed because the page updated while this command was executing');
    show('<button onclick="this.remove()">A</button><button>B</button>');
    cy.get('button').click({ multiple: true, waitForAnimations: false });
  });

  it('fails on a select', (done) => {
    failsWith(done, '`cy.click()` cannot be called on a `<select>` element');
    show('<select><option>A</option></select>');
    cy.get('select').click({ force: true });
  });

  it('fails on a subject that is not an element', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, '`cy.click()` failed because it requires a DOM element');
    cy.wrap({}).click();
  });

  it('fails when the following assertion never holds', (done) => {
    failsWith(done, 'Timed out retrying after 60ms', "to have class 'done'");
    show('<button>A</button>');
    cy.get('button').click({ force: true, timeout: 60 }).should('have.class', 'done');
  });

  it(
    'fails to click again an element that the first click replaced',
    { defaultCommandTimeout: 100 },
    (done) => {
      failsWith(done, '`cy.click()` failed because the page updated');
      show(`<button onclick="this.outerHTML = '<button>B</button>'">A</button>`);
      cy.get('button').click({ force: true }).click();
    },
  );

  it('fails when the handler throws', (done) => {
    failsWith(done, 'handler broke');
    show('<button>A</button>').onclick = () => {
      throw new Error('handler broke');
    };
    cy.get('button').click();
  });
});

describe('focus after a click', () => {
  it('goes to the nearest focusable ancestor', () => {
    show('<div tabindex="-1"><p>Text</p></div>');
    cy.get('p').click();
    cy.get('[tabindex]').should('have.focus');
  });

  it('leaves a field when plain text is clicked', () => {
    show('<input><p>Text</p>');
    cy.get('input').click().should('have.focus');
    cy.get('p').click();
    cy.get('input').should('not.have.focus');
  });

  it('stays in a field when mousedown elsewhere is cancelled', () => {
    show('<input><button onmousedown="return false">Bold</button>');
    cy.get('input').click();
    cy.get('button').click();
    cy.get('input').should('have.focus');
  });

  it("goes to a label's field", () => {
    show('<label for="name">Name</label><input id="name">');
    cy.get('label').click();
    cy.get('input').should('have.focus');
  });

  it('puts the caret after the text', () => {
    show('<input value="abc">');
    cy.get('input').click('left').should('have.prop', 'selectionStart', 3);
  });

  it('keeps a selection made on focus', () => {
    show('<input value="abc" onfocus="this.select()">');
    cy.get('input').click().should('have.prop', 'selectionStart', 0);
  });
});

describe('the point of a click', () => {
  let point;
  beforeEach(() => {
    const stage = show(
      '<p style="position: absolute; margin: 0; left: 100px; top: 200px; width: 40px; height: 20px"></p>',
    );
    stage.onmousedown = ({ clientX, clientY }) => (point = [clientX, clientY]);
  });

  for (const [position, expected] of Object.entries({
    topLeft: [100, 200],
    top: [120, 200],
    topRight: [139, 200],
    left: [100, 210],
    center: [120, 210],
    right: [139, 210],
    bottomLeft: [100, 219],
    bottom: [120, 219],
    bottomRight: [139, 219],
  })) {
    it(`can be ${position}`, () => {
      cy.get('p')
        .click(position)
        .then(() => expect(point).to.eql(expected));
    });
  }

  it('can be pixels from the top left corner', () => {
    cy.get('p')
      .click(5, 7)
      .then(() => expect(point).to.eql([105, 207]));
    cy.get('p')
      .dblclick(0, 0)
      .then(() => expect(point).to.eql([100, 200]));
    cy.get('p')
      .rightclick(1.2, 2.2)
      .then(() => expect(point).to.eql([102, 203]));
  });

  it('can be given among the options', () => {
    cy.get('p')
      .click({ position: 'top' })
      .then(() => expect(point).to.eql([120, 200]));
    cy.get('p')
      .click({ x: 3, y: 4 })
      .then(() => expect(point).to.eql([103, 204]));
  });

  it('can lie outside the element when forced', () => {
    cy.get('p')
      .click(-10, 50, { force: true })
      .then(() => expect(point).to.eql([90, 250]));
  });

  it('stays inside a box with fractional edges', () => {
    cy.get('p').invoke('css', { left: 100.5, top: 200.5 });
    cy.get('p')
      .click('topLeft')
      .then(() => expect(point).to.eql([101, 201]));
    cy.get('p')
      .click('bottomRight')
      .then(() => expect(point).to.eql([139, 219]));
  });

  it('follows a transform', () => {
    cy.get('p').invoke('css', 'transform', 'translateX(50px) scale(2)');
    cy.get('p')
      .click('topLeft')
      .then(() => expect(point).to.eql([130, 190]));
  });

  it('is offered to plugins by Cypress.dom', () => {
    show('<div style="height: 2000px"></div>');
    scrollTo(0, 50);
    cy.get('p').then(($p) => {
      const { width, fromElViewport, fromElWindow } = Cypress.dom.getElementCoordinatesByPosition(
        $p,
        'bottomLeft',
      );
      expect(width).to.equal(40);
      expect(fromElViewport).to.include({
        x: 100,
        y: 169,
        top: 150,
        right: 140,
        topCenter: 160,
        leftCenter: 120,
      });
      expect(fromElWindow).to.include({ x: 100, y: 219, top: 200, left: 100, topCenter: 210 });
      expect(Cypress.dom.getElementCoordinatesByPositionRelativeToXY($p, 3, 4).fromAutWindow).to.include({
        x: 103,
        y: 204,
      });
      expect(Cypress.dom.getElementPositioning($p).fromElWindow).to.include({ leftCenter: 120 });
    });
  });

  it('fails on an unknown position', (done) => {
    failsWith(done, 'Invalid position argument: `middle`. Position may only be topLeft, top, topRight');
    cy.get('p').click('middle', { force: true });
  });

  it('fails on a point outside the element', (done) => {
    failsWith(done, 'is being covered by another element');
    cy.get('p').click(80, 5, { timeout: 50, waitForAnimations: false });
  });
});
