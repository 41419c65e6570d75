const start = (url, init) => cy.then(() => void fetch(url, init).catch(() => {}));
const finish = (url, init) => cy.then(() => fetch(url, init).then((response) => response.text()));

describe('cy.wait for a route', () => {
  it('yields the request and the real response', () => {
    cy.intercept('POST', '/api/user*').as('user');
    start('/api/user?a=1', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"n":1}',
    });
    cy.wait('@user').should('nested.include', {
      state: 'Complete',
      'request.url': `${location.origin}/api/user?a=1`,
      'request.method': 'POST',
      'request.query.a': '1',
      'request.body.n': 1,
      'request.headers.content-length': '7',
      'request.alias': 'user',
      'response.statusCode': 200,
      'response.statusMessage': 'OK',
      'response.headers.x-served-by': 'api',
      'response.body.name': 'Ada',
    });
  });

  it('parses a nested query', () => {
    cy.intercept('/a*', {}).as('a');
    start('/a?tag=x&tag=y&page[size]=5');
    cy.wait('@a')
      .its('request.query')
      .should('deep.equal', { tag: ['x', 'y'], page: { size: '5' } });
  });

  it('yields the body of a fixture', () => {
    cy.intercept('/a', { fixture: 'network/user' }).as('a');
    start('/a');
    cy.wait('@a').its('response.body.tags').should('deep.equal', ['a', 'b']);
  });

  it('yields a compressed body decoded', () => {
    cy.intercept('/api/gzip').as('gzip');
    finish('/api/gzip').should('equal', 'squeezed');
    cy.wait('@gzip').its('response.body').should('equal', 'squeezed');
  });

  it('yields a response with an error status', () => {
    cy.intercept('/api/status*').as('status');
    start('/api/status?code=500');
    cy.wait('@status').its('response.statusCode').should('equal', 500);
  });

  it('yields responses that have no body', () => {
    cy.intercept('/api/status*').as('status');
    finish('/api/status?code=204');
    finish('/api/status?code=304');
    finish('/api/status?code=200', { method: 'HEAD' });
    for (const statusCode of [204, 304, 200]) {
      cy.wait('@status').its('response').should('include', { statusCode, body: '' });
    }
  });

  it('yields the cookies that the server set', () => {
    cy.intercept('/api/set-cookie*').as('login');
    start('/api/set-cookie?cookie=a=1&cookie=b=2');
    cy.wait('@login').its('response.headers.set-cookie').should('deep.equal', ['a=1', 'b=2']);
  });

  it('yields a network error', () => {
    cy.intercept('/api/reset').as('reset');
    start('/api/reset');
    cy.wait('@reset').should('include', { state: 'Errored' }).and('have.property', 'error');
  });

  it('yields the response as a handler changed it', () => {
    cy.intercept('/api/user', (req) => req.continue((res) => void (res.body.name = 'Grace'))).as('user');
    start('/api/user');
    cy.wait('@user').its('response.body.name').should('equal', 'Grace');
  });

  it('takes requests that have already ended, one at a time', () => {
    cy.intercept('/a*', {}).as('a');
    finish('/a?n=1');
    finish('/a?n=2');
    cy.wait('@a').its('request.query.n').should('equal', '1');
    cy.wait('@a').its('request.query.n').should('equal', '2');
  });

  it('goes on only after the page has the response', () => {
    const seen = [];
    cy.intercept('/a', { body: 'stub', delay: 60 }).as('a');
    cy.then(() => void fetch('/a').then(async (response) => seen.push(await response.text())));
    cy.wait('@a');
    cy.wrap(seen).should('deep.equal', ['stub']);
  });

  it('waits for a list, and keeps its order', () => {
    cy.intercept('/slow', { body: 'slow', delay: 50 }).as('late');
    cy.intercept('/fast', 'fast').as('fast');
    start('/slow');
    start('/fast');
    cy.wait(['@late', '@fast']).spread((slow, fast) => {
      expect([slow.response.body, fast.response.body]).to.deep.equal(['slow', 'fast']);
    });
  });

  it('yields a repeated alias in the order of the requests', () => {
    cy.intercept('/a*', (req) => req.reply({ delay: Number(req.query.delay) })).as('a');
    start('/a?delay=100');
    start('/a?delay=0');
    cy.wait(['@a', '@a']).then((all) =>
      expect(all.map(({ request }) => request.query.delay)).to.deep.equal(['100', '0']),
    );
  });

  it('yields no list for a list of one', () => {
    cy.intercept('/a', {}).as('a');
    start('/a');
    cy.wait(['@a']).should('have.property', 'request');
  });

  it('waits only for the request with .request', () => {
    cy.intercept('/unanswered', { delay: 60_000 }).as('a');
    start('/unanswered', { method: 'POST' });
    cy.wait('@a.request').its('request.method').should('equal', 'POST');
  });

  it('accepts .response, and an alias with a dot', () => {
    cy.intercept('/a', 'one').as('a');
    cy.intercept('/b', 'two').as('get.b');
    start('/a');
    start('/b');
    cy.wait('@a.response').its('response.body').should('equal', 'one');
    cy.wait('@get.b').its('response.body').should('equal', 'two');
  });

  it('waits for an alias that a handler gives', () => {
    cy.intercept('POST', '/graphql', (req) => {
      req.alias = req.body;
      req.reply(`${req.body} result`);
    });
    start('/graphql', { method: 'POST', body: 'first' });
    start('/graphql', { method: 'POST', body: 'second' });
    cy.wait('@second').its('response.body').should('equal', 'second result');
    cy.get('@first').its('request.body').should('equal', 'first');
  });

  it('joins routes that share an alias', () => {
    cy.intercept('/a', 'old').as('a');
    finish('/a');
    cy.intercept('/a', 'new').as('a');
    finish('/a');
    cy.wait('@a').its('response.body').should('equal', 'old');
    cy.wait('@a').its('response.body').should('equal', 'new');
  });

  it('takes the alias that follows a custom command', () => {
    Cypress.Commands.add('stubGreeting', () => cy.intercept('/a', 'hello'));
    cy.stubGreeting().as('greeting');
    start('/a');
    cy.wait('@greeting').its('response.body').should('equal', 'hello');
  });

  it('passes over a request that the page cancelled', () => {
    const controller = new AbortController();
    cy.intercept({ pathname: '/a' }, (req) =>
      req.reply({ body: req.query.n, delay: req.query.n === '1' ? 60_000 : 0 }),
    ).as('a');
    start('/a?n=1', { signal: controller.signal });
    cy.get('@a.all').should('have.length', 1);
    cy.then(() => controller.abort());
    start('/a?n=2');
    cy.wait('@a').its('response.body').should('equal', '2');
  });
});

describe('cy.get for a route', () => {
  beforeEach(() => {
    cy.intercept('/list*', {}).as('a');
  });

  it('yields null, and an empty list, before any request', () => {
    cy.get('@a').should('equal', null);
    cy.get('@a.all').should('deep.equal', []);
  });

  it('yields the latest request, or one by its number', () => {
    finish('/list?n=1');
    finish('/list?n=2');
    cy.get('@a').its('request.query.n').should('equal', '2');
    cy.get('@a.1').its('request.query.n').should('equal', '1');
    cy.get('@a.3').should('equal', null);
  });

  it('retries until enough requests have come', () => {
    start('/list?n=1');
    start('/list?n=2');
    cy.get('@a.all').should('have.length', 2);
  });

  it('does not use up a request', () => {
    finish('/list');
    cy.get('@a').should('have.property', 'request');
    cy.wait('@a').should('have.property', 'response');
  });

  it('yields to a later alias of the same name', () => {
    cy.wrap('plain').as('a');
    cy.get('@a').should('equal', 'plain');
  });

  it('fails for the number 0', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, '`0` is not a valid alias property');
    cy.get('@a.0');
  });

  it('fails for a wrong count', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, 'to have a length of 1 but got 0');
    cy.get('@a.all').should('have.length', 1);
  });
});

describe('cy.wait for a route that fails', () => {
  it('fails when no request comes', (done) => {
    failsWith(
      done,
      '`cy.wait()` timed out waiting `50ms` for the 1st request to the route: `a`. No request ever occurred.',
    );
    cy.intercept('/a').as('a');
    cy.wait('@a', { timeout: 50 });
  });

  it('fails after the configured requestTimeout', { requestTimeout: 60 }, (done) => {
    failsWith(done, 'Timed out retrying after 60ms: `cy.wait()` timed out waiting `60ms`');
    cy.intercept('/a').as('a');
    cy.wait('@a');
  });

  it('fails when a second request does not come', (done) => {
    failsWith(done, 'for the 2nd request to the route: `a`');
    cy.intercept('/a', {}).as('a');
    start('/a');
    cy.wait('@a');
    cy.wait('@a', { requestTimeout: 50 });
  });

  it('fails when no response comes', (done) => {
    failsWith(
      done,
      'timed out waiting `50ms` for the 1st response to the route: `a`. No response ever occurred.',
    );
    cy.intercept('/silent', { delay: 60_000 }).as('a');
    start('/silent', { method: 'POST' });
    cy.wait('@a', { responseTimeout: 50 });
  });

  it('fails when the only request was cancelled', (done) => {
    failsWith(done, 'No response ever occurred');
    const controller = new AbortController();
    cy.intercept('/api/hang').as('hang');
    start('/api/hang', { signal: controller.signal });
    cy.get('@hang.all').should('have.length', 1);
    cy.then(() => controller.abort());
    cy.wait('@hang', { timeout: 100 });
  });

  it('fails for the one of a list that is missing', (done) => {
    failsWith(done, 'to the route: `b`');
    cy.intercept('/a', {}).as('a');
    cy.intercept('/b', {}).as('b');
    finish('/a');
    cy.get('@a.all').should('have.length', 1);
    cy.wait(['@a', '@b'], { requestTimeout: 50 });
  });

  it('fails for a route that a newer stub hides', (done) => {
    failsWith(done, 'No request ever occurred');
    cy.intercept('/a').as('hidden');
    cy.intercept('/a', 'stub');
    finish('/a');
    cy.wait('@hidden', { timeout: 50 });
  });

  it('fails for a request made before the route', (done) => {
    failsWith(done, 'No request ever occurred');
    finish('/api/text');
    cy.intercept('/api/text').as('text');
    cy.wait('@text', { timeout: 50 });
  });

  it('fails for an alias that no handler gives', (done) => {
    failsWith(done, 'to the route: `other`. No request ever occurred');
    cy.intercept('/a', (req) => req.reply({}));
    cy.wait('@other', { timeout: 50 });
  });

  it('fails for an unknown alias', (done) => {
    failsWith(done, '`cy.wait()` could not find a registered alias for: `@b`');
    cy.intercept('/a').as('a');
    cy.wait('@b');
  });

  it('fails for an alias that is not a route', (done) => {
    failsWith(done, '`cy.wait()` only accepts aliases for routes');
    cy.wrap(1).as('a');
    cy.wait('@a');
  });

  it('fails for an alias without its @', (done) => {
    failsWith(done, 'Invalid alias: `a`');
    cy.intercept('/a').as('a');
    cy.wait('a');
  });

  it('fails for a wrong assertion on the interception', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, 'expected 404 to equal 200');
    cy.intercept('/a', { statusCode: 404 }).as('a');
    start('/a');
    cy.wait('@a').its('response.statusCode').should('equal', 200);
  });
});
