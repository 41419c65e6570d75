// The spec whose traces recording.test.ts reads. It runs with the default, `retain-on-failure`.

describe('kept', { trace: 'on' }, () => {
  beforeEach(() => cy.visit('/'));

  it('steps', () => {
    cy.get('li').should('have.length', 2).as('items');
    cy.get('form').within(() => {
      cy.get('input').type('Ada');
    });
    cy.get('button').click(5, 6);
    cy.get('h1', { log: false });
    cy.then(() => {
      const group = Cypress.log({
        name: 'login',
        displayName: 'LOG IN',
        message: 'as Ada',
        groupStart: true,
      });
      cy.wrap({ id: 7 }).its('id');
      cy.then(() => void group.endGroup());
    });
    cy.request('/data.json');
  });

  it('requests and tables', () => {
    cy.intercept('POST', '/stubbed', { saved: true }).as('save');
    cy.intercept('/unused').as('unused');
    cy.window().then(async (win) => {
      cy.spy(win.Math, 'max').as('max');
      win.Math.max(1, 2);
      win.console.warn('%s items', 2, { low: true });
      await (await win.fetch('/data.json')).json();
      await win.fetch('/stubbed', { method: 'POST', body: 'name=Ada' });
      await win.fetch('/dropped').catch(() => {});
      const xhr = new win.XMLHttpRequest();
      xhr.open('GET', '/missing', false);
      xhr.send();
    });
    cy.wait('@save');
    cy.get('@max').should('have.been.calledOnceWith', 1, 2);
  });

  it('session and origin', () => {
    cy.session('ada', () => cy.visit('/'));
    cy.visit('/');
    cy.origin(Cypress.expose('otherOrigin'), () => {
      cy.visit('/');
      cy.get('form').within(() => cy.get('input').type('abroad'));
    });
    cy.log('back');
  });

  it('a large page', () => {
    cy.get('ul').invoke('html', '<li><b>item</b></li>'.repeat(5000));
    for (let index = 0; index < 20; index++)
      cy.get('b')
        .eq(index * 200)
        .invoke('text', `changed ${index}`);
  });

  it('a deep page', () => {
    cy.get('ul').then(([list]) => {
      list.hidden = true;
      let inner = list;
      for (let depth = 0; depth < 600; depth++) inner = inner.appendChild(document.createElement('div'));
    });
    cy.log('deep');
  });
});

describe('by default', () => {
  it('passes', () => cy.visit('/'));

  it('is flaky', { retries: 1 }, () => expect(Cypress.currentRetry).to.equal(1));

  it('throws', () => {
    cy.visit('/');
    cy.document().then(() => {
      throw new Error('no good');
    });
  });

  it('fails untraced', { trace: 'off' }, () => expect(1).to.equal(2));

  it('leaves a failed fetch unhandled', () => {
    cy.visit('/');
    cy.window().invoke('eval', 'void fetch("/dropped")');
    cy.get('never', { timeout: 20_000 });
  });
});

describe('unnoticed', () => {
  const seen = { reads: 0, requests: [] };

  it('is traced with getters, spies and a route for everything', { trace: 'on' }, () => {
    cy.intercept('/favicon.ico', '');
    cy.visit('/picture');
    cy.intercept('**', ({ url }) => void seen.requests.push(url));
    cy.document().then((document) => {
      const counted = { get: () => void seen.reads++ };
      const input = document.body.appendChild(document.createElement('input'));
      for (const name of ['value', 'checked', 'firstChild', 'shadowRoot', 'scrollTop'])
        Object.defineProperty(input, name, counted);
      input.getAttribute = counted.get;
      const logged = Object.defineProperty({}, 'lazy', { ...counted, enumerable: true });
      document.defaultView.console.log(logged);
      cy.log('logged', logged);
    });
  });

  it('has caused no read and no request', () => {
    expect(seen).to.deep.equal({ reads: 0, requests: [] });
  });
});
