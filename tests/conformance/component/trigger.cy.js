describe('trigger', () => {
  let event;
  beforeEach(() => {
    event = undefined;
    const stage = show(
      '<p style="position: absolute; margin: 0; left: 100px; top: 200px; width: 40px; height: 20px"></p>',
    );
    stage.addEventListener('ping', (fired) => (event = fired), true);
  });

  it('fires a plain event that bubbles and can be cancelled, and yields the subject', () => {
    cy.get('p')
      .trigger('ping')
      .should('match', 'p')
      .then(() => {
        expect(event.constructor).to.equal(Event);
        expect(event).to.include({ bubbles: true, cancelable: true, composed: false });
      });
  });

  it('fires nothing but that event', () => {
    const onOther = cy.spy();
    const stage = show('<input>');
    for (const type of ['mouseover', 'pointerdown', 'focusin']) stage.addEventListener(type, onOther);
    cy.get('input').trigger('mousedown');
    cy.wrap(onOther).should('not.have.been.called');
  });

  it('adds the coordinates of the center', () => {
    show('<div style="height: 2000px"></div>');
    cy.get('p')
      .trigger('ping')
      .then(() => {
        expect(event).to.include({
          clientX: 120,
          clientY: 10,
          screenX: 120,
          screenY: 10,
          pageX: 120,
          pageY: 210,
        });
      });
  });

  it('takes a position or coordinates before its options', () => {
    cy.get('p')
      .trigger('ping', 'topRight', { step: 1 })
      .then(() => expect(event).to.include({ clientX: 139, clientY: 200, step: 1 }));
    cy.get('p')
      .trigger('ping', 3, 4, { step: 2 })
      .then(() => expect(event).to.include({ clientX: 103, clientY: 204, step: 2 }));
  });

  it('copies any option onto the event, over the coordinates', () => {
    const dataTransfer = new DataTransfer();
    cy.get('p')
      .trigger('ping', { clientX: 999, which: 1, dataTransfer })
      .then(() => {
        expect(event).to.include({ clientX: 999, clientY: 210, which: 1, dataTransfer });
      });
  });

  it('passes over a property that is read-only', () => {
    cy.get('p')
      .trigger('ping', { target: { value: 'x' } })
      .then(() => expect(event.target.localName).to.equal('p'));
  });

  it('can turn bubbling and cancelling off', () => {
    cy.get('p')
      .trigger('ping', { bubbles: false, cancelable: false, composed: true })
      .then(() => {
        expect(event).to.include({ bubbles: false, cancelable: false, composed: true });
      });
  });

  it('builds a mouse event with a view', () => {
    cy.get('p')
      .trigger('ping', { eventConstructor: 'MouseEvent', button: 2 })
      .then(() => {
        expect(event).to.be.instanceOf(MouseEvent).and.include({ button: 2, clientX: 120, view: window });
      });
  });

  it('builds keyboard and custom events', () => {
    cy.get('p')
      .trigger('ping', { eventConstructor: 'KeyboardEvent', key: 'a', keyCode: 65 })
      .then(() => {
        expect(event).to.be.instanceOf(KeyboardEvent).and.include({ key: 'a', keyCode: 65 });
      });
    cy.get('p')
      .trigger('ping', { eventConstructor: 'CustomEvent', detail: 7 })
      .then(() => {
        expect(event).to.be.instanceOf(CustomEvent).and.include({ detail: 7 });
      });
  });

  it('falls back to a plain event when the constructor refuses a value', () => {
    cy.get('p')
      .trigger('ping', { eventConstructor: 'MouseEvent', clientX: 7, clientY: NaN })
      .then(() => {
        expect(event.constructor).to.equal(Event);
        expect(event).to.include({ clientX: 7, bubbles: true });
      });
  });

  it('targets the innermost element at the point, unless forced', () => {
    cy.get('p').invoke('html', '<b style="display: block; height: 100%"></b>');
    cy.get('p')
      .trigger('ping')
      .then(() => expect(event.target.localName).to.equal('b'));
    cy.get('p')
      .trigger('ping', { force: true })
      .then(() => expect(event.target.localName).to.equal('p'));
  });

  it('targets an editable element rather than its content', () => {
    cy.get('p')
      .invoke('attr', 'contenteditable', '')
      .invoke('html', '<b style="display: block; height: 100%"></b>');
    cy.get('p')
      .trigger('ping')
      .then(() => expect(event.target.localName).to.equal('p'));
  });

  it('fires on the window, without coordinates', () => {
    addEventListener('ping', (fired) => (event = fired), { once: true });
    cy.window()
      .trigger('ping', { step: 1 })
      .then((subject) => {
        expect(event).to.include({ step: 1 }).and.not.have.property('clientX');
        expect(subject[0]).to.equal(window);
      });
  });

  it('fires on the document, and yields it', () => {
    document.addEventListener('ping', (fired) => (event = fired), { once: true });
    cy.document()
      .trigger('ping')
      .then((subject) => {
        expect(event.target).to.equal(document);
        expect(subject).to.equal(document);
      });
  });

  it('reports a value set on a range input', () => {
    show('<input type="range" onchange="this.title = this.value">');
    cy.get('input').invoke('val', 25).trigger('change').should('have.attr', 'title', '25');
  });

  it('gives the page a frame between the steps of a drag', () => {
    const steps = [];
    const stage = show('<button>Drag</button>');
    stage.onmousedown = () => setTimeout(() => steps.push('armed'));
    stage.onmousemove = () => steps.push('moved');
    cy.get('button').trigger('mousedown').trigger('mousemove');
    cy.wrap(steps).should('eql', ['armed', 'moved']);
  });

  it('fails without an event name', (done) => {
    failsWith(done, '`cy.trigger()` must be passed a non-empty string as its 1st argument');
    cy.get('p').trigger({});
  });

  it('fails on several elements', (done) => {
    failsWith(
      done,
      '`cy.trigger()` can only be called on a single element. Your subject contained 2 elements',
    );
    show('<p>B</p>');
    cy.get('p').trigger('ping');
  });

  it('fails on an unknown constructor', (done) => {
    failsWith(done, '`eventConstructor` option must be a valid event', 'You passed: `FooEvent`');
    cy.get('p').trigger('ping', { eventConstructor: 'FooEvent', force: true, timeout: 50 });
  });

  it('fails on a disabled element', (done) => {
    failsWith(done, '`cy.trigger()` failed because this element is `disabled`');
    show('<button disabled>A</button>');
    cy.get('button').trigger('ping', { timeout: 50 });
  });

  it('fails on a covered element', (done) => {
    failsWith(done, '`cy.trigger()` failed because this element', 'is being covered by another element');
    show('<div style="position: absolute; inset: 0"></div>');
    cy.get('p').trigger('ping', { timeout: 50, waitForAnimations: false });
  });
});
