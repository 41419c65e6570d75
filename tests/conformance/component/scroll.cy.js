describe('scrollTo', () => {
  const offsetOf = ([element]) => [element.scrollLeft, element.scrollTop];
  beforeEach(() => {
    show(`<div id="box" style="width: 100px; height: 100px; overflow: auto; scrollbar-width: none">
      <div style="width: 500px; height: 900px"></div>
    </div>`);
  });

  for (const [position, expected] of Object.entries({
    topLeft: [0, 0],
    top: [200, 0],
    topRight: [400, 0],
    left: [0, 400],
    center: [200, 400],
    right: [400, 400],
    bottomLeft: [0, 800],
    bottom: [200, 800],
    bottomRight: [400, 800],
  })) {
    it(`goes to ${position}`, () => {
      document.querySelector('#box').scrollTo(7, 7);
      cy.get('#box').scrollTo(position).then(offsetOf).should('eql', expected);
    });
  }

  it('takes numbers, pixels and percentages', () => {
    cy.get('#box').scrollTo(30, 40).then(offsetOf).should('eql', [30, 40]);
    cy.get('#box').scrollTo('50px', '60').then(offsetOf).should('eql', [50, 60]);
    cy.get('#box').scrollTo('25%', '75%').then(offsetOf).should('eql', [100, 600]);
  });

  it('goes to the top when given only x', () => {
    cy.get('#box').scrollTo(0, 40).scrollTo(30).then(offsetOf).should('eql', [30, 0]);
  });

  it('stops at the ends', () => {
    cy.get('#box').scrollTo(-50, 5000).then(offsetOf).should('eql', [0, 800]);
  });

  it('scrolls the window when it has no subject, and yields it', () => {
    show('<div style="height: 2000px"></div>');
    cy.scrollTo(0, 300).should('equal', window).its('scrollY').should('equal', 300);
  });

  it('scrolls the window to its very end', () => {
    show('<div style="height: 2000px"></div>');
    cy.window()
      .scrollTo('bottom')
      .then(() => {
        expect(scrollY + innerHeight).to.equal(document.documentElement.scrollHeight);
      });
  });

  it('takes its duration to get there', () => {
    const start = performance.now();
    cy.get('#box')
      .scrollTo(0, 500, { duration: 100, easing: 'linear' })
      .then(offsetOf)
      .should('eql', [0, 500]);
    cy.then(() => expect(performance.now() - start).to.be.above(95));
  });

  it('makes the page fire scroll', () => {
    const onScroll = cy.spy();
    document.querySelector('#box').onscroll = onScroll;
    cy.get('#box').scrollTo('bottom');
    cy.wrap(onScroll).should('have.been.called');
  });

  it('waits until there is something to scroll', () => {
    const list = show('<div id="list" style="height: 50px; overflow: auto"><div></div></div>').firstChild;
    cy.on(
      'command:retry',
      Cypress._.after(3, () => (list.firstChild.style.height = '150px')),
    );
    cy.get('#list').scrollTo('bottom').should('have.prop', 'scrollTop', 100);
  });

  it('accepts a page that does not scroll without ensureScrollable', () => {
    cy.scrollTo('bottom', { ensureScrollable: false }).its('scrollY').should('equal', 0);
  });

  it('fails on an element that does not scroll', (done) => {
    failsWith(
      done,
      'Timed out retrying after 50ms: `cy.scrollTo()` failed because this element is not scrollable',
    );
    cy.get('#box div').scrollTo('bottom', { timeout: 50 });
  });

  it('fails on a window that does not scroll', (done) => {
    failsWith(done, 'is not scrollable', '<window>');
    cy.scrollTo('bottom', { timeout: 50 });
  });

  it('fails on several containers', (done) => {
    failsWith(done, '`cy.scrollTo()` can only be used to scroll 1 element, you tried to scroll 2 elements');
    cy.get('#stage div').scrollTo('bottom', { timeout: 50 });
  });

  it('fails without a position', (done) => {
    failsWith(done, '`cy.scrollTo()` must be called with a valid `position`');
    cy.get('#box').scrollTo();
  });

  it('fails on a distance that is not a number', (done) => {
    failsWith(done, '`cy.scrollTo()` must be called with a valid `position`');
    cy.get('#box').scrollTo(0, 'far');
  });

  it('fails on an unknown position', (done) => {
    failsWith(done, 'Invalid position argument: `end`');
    cy.get('#box').scrollTo('end');
  });

  it('fails on a bad duration', (done) => {
    failsWith(done, '`cy.scrollTo()` must be called with a valid `duration`', '`slow`');
    cy.get('#box').scrollTo('top', { duration: 'slow' });
  });

  it('fails on an unknown easing', (done) => {
    failsWith(done, '`cy.scrollTo()` must be called with a valid `easing`', '`bounce`');
    cy.get('#box').scrollTo('top', { easing: 'bounce' });
  });

  it('fails on an ensureScrollable that is not a boolean', (done) => {
    failsWith(done, '`ensureScrollable` option must be a boolean');
    cy.get('#box').scrollTo('top', { ensureScrollable: 'no' });
  });
});

describe('scrollIntoView', () => {
  const cornerOf = ([element]) => [element.getBoundingClientRect().left, element.getBoundingClientRect().top];

  it('brings the element to the top left of the window, and yields it', () => {
    show('<div style="width: 3000px"><p style="margin: 1000px">A</p></div>');
    cy.get('p').scrollIntoView().then(cornerOf).should('eql', [0, 0]);
  });

  it('scrolls further by an offset', () => {
    show('<div style="width: 3000px"><p style="margin: 1000px">A</p></div>');
    cy.get('p')
      .scrollIntoView({ offset: { top: -100, left: -20 } })
      .then(cornerOf)
      .should('eql', [20, 100]);
    cy.get('p')
      .scrollIntoView({ offset: { top: -50 } })
      .then(cornerOf)
      .should('eql', [0, 50]);
  });

  it('scrolls the container, and the window to the container', () => {
    show(
      '<div style="margin: 900px 0; height: 100px; overflow: auto"><p style="margin: 400px 0">A</p></div>',
    );
    cy.get('p')
      .should('not.be.visible')
      .scrollIntoView()
      .should('be.visible')
      .then(cornerOf)
      .should('eql', [8, 0]);
  });

  it('scrolls a container sideways', () => {
    show('<div style="overflow: auto"><p style="margin: 0 2000px; width: 900px">A</p></div>');
    cy.get('p').scrollIntoView().parent().should('have.prop', 'scrollLeft', 2000);
  });

  it('takes its duration to get there', () => {
    show('<p style="margin: 1000px 0">A</p>');
    const start = performance.now();
    cy.get('p').scrollIntoView({ duration: 100 }).then(cornerOf).should('eql', [8, 0]);
    cy.then(() => expect(performance.now() - start).to.be.above(95));
  });

  it('does not need the element to be visible', () => {
    show('<p style="margin: 1000px 0; visibility: hidden">A</p>');
    cy.get('p').scrollIntoView().then(cornerOf).should('eql', [8, 0]);
  });

  it('fails on several elements', (done) => {
    failsWith(
      done,
      '`cy.scrollIntoView()` can only be used to scroll to 1 element, you tried to scroll to 2 elements',
    );
    show('<p>A</p><p>B</p>');
    cy.get('p').scrollIntoView();
  });

  it('fails on an argument that is not an options object', (done) => {
    failsWith(done, '`cy.scrollIntoView()` can only be called with an `options` object');
    show('<p>A</p>');
    cy.get('p').scrollIntoView('top');
  });

  it('fails on an unknown easing', (done) => {
    failsWith(done, '`cy.scrollIntoView()` must be called with a valid `easing`');
    show('<p>A</p>');
    cy.get('p').scrollIntoView({ easing: 'bounce' });
  });

  it('fails when the following assertion never holds', (done) => {
    failsWith(done, 'Timed out retrying after 50ms', "to be 'visible'");
    show('<p style="visibility: hidden">A</p>');
    cy.get('p').scrollIntoView({ timeout: 50 }).should('be.visible');
  });
});
