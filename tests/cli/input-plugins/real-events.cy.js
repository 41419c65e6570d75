import 'cypress-real-events';

const BOX = 'position: absolute; margin: 0; left: 100px; top: 200px; width: 200px; height: 100px';
const root = document.querySelector('[data-cy-root]');

describe('cypress-real-events', () => {
  it('realClick sends a trusted click to a position, with modifiers', () => {
    root.innerHTML = `<p style="${BOX}"></p>`;
    root.firstChild.onclick = (event) =>
      (root.title = [event.isTrusted, event.clientX, event.clientY, event.shiftKey]);
    cy.get('p').realClick({ position: 'topLeft', shiftKey: true });
    cy.wrap(root).should('have.attr', 'title', 'true,100,200,true');
  });

  it('realClick scrolls first, and can double click', () => {
    root.innerHTML = `<button style="margin: 900px 0" ondblclick="this.id = 'twice'">A</button>`;
    cy.get('button').realClick({ clickCount: 2 }).should('have.id', 'twice');
  });

  it('realMouseDown, realMouseMove and realMouseUp drag', () => {
    const steps = [];
    root.innerHTML = `<p style="${BOX}"></p>`;
    root.firstChild.onmousedown = root.firstChild.onmouseup = ({ type, clientX }) =>
      steps.push(`${type} ${clientX}`);
    cy.get('p').realMouseDown({ position: 'left' }).realMouseMove(50, 50).realMouseUp({ position: 'center' });
    cy.wrap(steps).should('eql', ['mousedown 100', 'mouseup 200']);
  });

  it('realMouseWheel scrolls', () => {
    root.innerHTML = `<p style="${BOX}; overflow: auto"><b style="display: block; height: 900px"></b></p>`;
    cy.get('p').realMouseWheel({ deltaY: 100 });
    cy.get('p').should('have.prop', 'scrollTop', 100);
  });

  it('realType and realPress type and tab', () => {
    root.innerHTML = '<input id="first"><input id="second">';
    cy.get('#first').focus();
    cy.realType('ab{backspace}c');
    cy.realPress('Tab');
    cy.get('#first').should('have.value', 'ac');
    cy.get('#second').should('have.focus');
    cy.realPress(['Shift', 'Tab']);
    cy.get('#first').should('have.focus');
  });

  it('realPress reaches a page that nothing has focused', () => {
    root.innerHTML = '<button>A</button>';
    cy.window().focus();
    cy.realPress('Tab');
    cy.get('button').should('have.focus');
  });

  it('realTouch touches', () => {
    root.innerHTML = `<p style="${BOX}"></p>`;
    root.firstChild.addEventListener(
      'touchstart',
      ({ target, touches }) => (target.title = touches[0].clientX),
    );
    cy.get('p').realTouch().should('have.attr', 'title', '200');
  });

  it('realSwipe moves a touch', () => {
    root.innerHTML = `<p style="${BOX}; touch-action: none"></p>`;
    root.firstChild.addEventListener(
      'touchmove',
      ({ target, touches }) => (target.title = touches[0].clientX),
    );
    cy.get('p')
      .realSwipe('toRight', { length: 50 })
      .invoke('attr', 'title')
      .then(Number)
      .should('be.above', 200);
  });

  // Last, so that the pointer is still on the page when the spec ends.
  it('realHover applies :hover', () => {
    root.innerHTML = '<style>p:hover { color: red }</style><p>A</p>';
    cy.get('p').realHover().should('have.css', 'color', 'rgb(255, 0, 0)');
  });
});
