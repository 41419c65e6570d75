describe('scrollBehavior', () => {
  const box = () => document.querySelector('input').getBoundingClientRect();
  beforeEach(() => {
    show('<input type="checkbox" style="display: block; margin: 1000px 0; width: 20px; height: 20px">');
  });

  it('brings the element to the top by default', () => {
    cy.get('input')
      .click()
      .then(() => expect(box().top).to.equal(0));
  });

  it('scrolls even an element that is already in view', () => {
    scrollTo(0, 800);
    cy.get('input')
      .click()
      .then(() => expect(box().top).to.equal(0));
  });

  it('can be bottom', () => {
    cy.get('input')
      .click({ scrollBehavior: 'bottom' })
      .then(() => expect(box().bottom).to.equal(500));
  });

  it('can be center', () => {
    cy.get('input')
      .check({ scrollBehavior: 'center' })
      .then(() => expect(box().top).to.equal(240));
  });

  it('can be nearest', () => {
    scrollTo(0, 800);
    cy.get('input')
      .click({ scrollBehavior: 'nearest' })
      .then(() => expect(scrollY).to.equal(800));
  });

  it('can be false', () => {
    scrollTo(0, 800);
    cy.get('input')
      .click({ scrollBehavior: false })
      .then(() => expect(scrollY).to.equal(800));
  });

  it('comes from the config', { scrollBehavior: 'center' }, () => {
    cy.get('input')
      .trigger('mouseover')
      .then(() => expect(box().top).to.equal(240));
  });

  it('is ignored when forced', () => {
    cy.get('input')
      .click({ force: true })
      .then(() => expect(scrollY).to.equal(0));
  });

  it('is instant on a page that scrolls smoothly', () => {
    show('<style>html { scroll-behavior: smooth }</style>');
    cy.get('input')
      .click({ waitForAnimations: false })
      .then(() => {
        expect(box().top).to.equal(0);
        document.querySelector('#stage style').remove();
      });
  });

  it('fails on an element out of view when false', (done) => {
    failsWith(done, 'the center of this element is hidden from view');
    cy.get('input').click({ scrollBehavior: false, waitForAnimations: false, timeout: 50 });
  });
});

describe('scrolling before an action', () => {
  it('scrolls nested containers', () => {
    show(`<div style="margin-top: 900px; height: 100px; overflow: auto">
      <div style="margin-top: 300px; height: 80px; overflow: auto"><input type="checkbox" style="margin-top: 300px"></div>
    </div>`);
    cy.get('input').click().should('be.checked');
  });

  it('scrolls sideways', () => {
    show('<div id="row" style="overflow: auto"><input type="checkbox" style="margin-left: 2000px"></div>');
    cy.get('input').click().should('be.checked');
    cy.get('#row').invoke('scrollLeft').should('be.above', 1000);
  });

  it('scrolls a container that hides its overflow', () => {
    show(
      '<div style="height: 50px; overflow: hidden"><input type="checkbox" style="margin-top: 300px"></div>',
    );
    cy.get('input').click().should('be.checked');
  });

  it('backs out from under a fixed header by its height', () => {
    show(`<header style="position: fixed; inset: 0 0 auto; height: 60px"></header>
      <input type="checkbox" style="display: block; margin: 1000px 0">`);
    cy.get('input')
      .click()
      .then(([input]) => expect(input.getBoundingClientRect().top).to.equal(60));
  });

  it('backs out from under two stacked headers', () => {
    show(`<header style="position: fixed; inset: 0 0 auto; height: 60px"></header>
      <nav style="position: fixed; inset: 60px 0 auto; height: 40px"></nav>
      <input type="checkbox" style="display: block; margin: 1000px 0">`);
    cy.get('input')
      .click()
      .then(([input]) => expect(input.getBoundingClientRect().top).to.equal(100));
  });

  it("backs out from under a container's sticky header", () => {
    show(`<div style="height: 200px; overflow: auto">
      <header style="position: sticky; top: 0; height: 50px"><div style="height: 100%"></div></header>
      <input type="checkbox" style="display: block; margin: 500px 0">
    </div>`);
    cy.get('input').click().should('be.checked');
  });

  it('announces each scroll', () => {
    const scrolls = new Set();
    cy.on('scrolled', ($target, kind) => scrolls.add(`${kind} ${$target[0].localName ?? ''}`));
    show(`<header style="position: fixed; inset: 0 0 auto; height: 60px"></header>
      <input type="checkbox" style="display: block; margin: 1000px 0">`);
    cy.get('input')
      .click()
      .then(() => expect([...scrolls]).to.eql(['element input', 'window ']));
  });

  it('acts where a listener has scrolled the element to', () => {
    cy.on('scrolled', ([element]) => element.scrollIntoView({ block: 'center' }));
    show('<input type="checkbox" style="display: block; margin: 1000px 0; height: 20px">');
    cy.get('input')
      .click()
      .should('be.checked')
      .then(([input]) => expect(input.getBoundingClientRect().top).to.equal(240));
  });

  it('acts on a sticky element', () => {
    show('<div style="height: 2000px"><input type="checkbox" style="position: sticky; top: 20px"></div>');
    scrollTo(0, 700);
    cy.get('input').click().should('be.checked');
  });

  it('leaves the page alone for a fixed element', () => {
    show('<div style="height: 2000px"><input type="checkbox" style="position: fixed; top: 200px"></div>');
    scrollTo(0, 700);
    cy.get('input')
      .click()
      .then(() => expect(scrollY).to.equal(700));
  });

  it('fails under a fixed header when scrolling is off', (done) => {
    failsWith(done, 'is being covered by another element', '<header');
    show(`<header style="position: fixed; inset: 0 0 auto; height: 60px"></header>
      <input type="checkbox" style="display: block; margin: 1000px 0">`);
    scrollTo(0, 990);
    cy.get('input').click({ scrollBehavior: false, waitForAnimations: false, timeout: 50 });
  });
});
