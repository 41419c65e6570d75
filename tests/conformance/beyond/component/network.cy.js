const xhr = (method, url, body) =>
  cy.then(() => {
    const request = new XMLHttpRequest();
    request.open(method, url);
    request.send(body);
    return new Promise((resolve) => (request.onloadend = () => resolve(request)));
  });

describe('cy.intercept', () => {
  it('lets watched server-sent events arrive', () => {
    cy.intercept({ pathname: '/api/stream' }).as('events');
    cy.then(() => {
      const source = new EventSource('/api/stream?type=text/event-stream&key=watched');
      return new Promise((resolve) => (source.onmessage = ({ data }) => resolve(data))).finally(() =>
        source.close(),
      );
    }).should('equal', 'first');
    cy.get('@events').its('request.method').should('equal', 'GET');
  });

  it('applies an assigned status code', () => {
    cy.intercept('/api/text', (req) => req.continue((res) => void (res.statusCode = 202)));
    xhr('GET', '/api/text').should('include', { status: 202, statusText: 'Accepted' });
  });

  it('sends a Buffer as bytes', () => {
    cy.intercept('/a', { body: Cypress.Buffer.from([0, 255]) });
    cy.then(async () => [...new Uint8Array(await (await fetch('/a')).arrayBuffer())]).should(
      'deep.equal',
      [0, 255],
    );
  });

  it('catches a request that starts while the routes are being added', () => {
    const request = new XMLHttpRequest();
    request.open('GET', '/b');
    cy.then(() => void setTimeout(() => request.send()));
    cy.intercept('/a', 'first').as('a');
    cy.intercept('/b', 'second');
    cy.then(
      () => new Promise((resolve) => (request.readyState === 4 ? resolve() : (request.onload = resolve))),
    );
    cy.wrap(request).its('responseText').should('equal', 'second');
  });
});

describe('cy.request', () => {
  it('sends false as JSON, and nothing for null', () => {
    cy.request('POST', '/api/echo', false).its('body.body').should('equal', 'false');
    cy.request('POST', '/api/echo', null).its('body.body').should('equal', '');
  });

  it('waits for a challenge with sendImmediately: false', () => {
    const auth = { username: 'ada', password: 'secret', sendImmediately: false };
    cy.request({ url: '/api/echo', auth }).its('body.headers').should('not.have.property', 'authorization');
    cy.request({
      url: '/api/protected',
      qs: { challenge: 'Digest realm="api", nonce="n1", qop="auth"' },
      auth,
    })
      .its('body')
      .should('match', /^Digest username="ada", realm="api", nonce="n1".*response="[\da-f]{32}"/);
  });
});

describe('cy.server and cy.route', () => {
  it('stubs a GET, and yields the XHR', () => {
    cy.server();
    cy.route('/api/users', [{ name: 'Stub' }]).as('users');
    xhr('GET', '/api/users').should('include', { responseText: '[{"name":"Stub"}]' });
    cy.wait('@users').should('nested.include', {
      status: 200,
      method: 'GET',
      'responseBody[0].name': 'Stub',
    });
  });

  it('watches a POST', () => {
    cy.server();
    cy.route('POST', '/api/user').as('save');
    xhr('POST', '/api/user', '{"name":"Grace"}');
    cy.wait('@save').should('nested.include', { 'requestBody.name': 'Grace', 'response.body.name': 'Ada' });
  });

  it('leaves other methods and fetch alone', () => {
    cy.server();
    cy.route('/api/text', 'stub');
    xhr('POST', '/api/text').should('include', { responseText: 'from the server' });
    cy.then(() => fetch('/api/text').then((response) => response.text())).should('equal', 'from the server');
  });

  it('stubs fetch too with experimentalFetchPolyfill', { experimentalFetchPolyfill: true }, () => {
    cy.server();
    cy.route('https://api.example.test/a', 'stub');
    cy.then(() => fetch('https://api.example.test/a').then((response) => response.text())).should(
      'equal',
      'stub',
    );
  });

  it('takes the response from a fixture, an alias or a function', () => {
    cy.server();
    cy.wrap('aliased').as('text');
    cy.route('/a', 'fixture:network/note.txt');
    cy.route('/b', '@text');
    cy.route('/c', () => 'computed');
    xhr('GET', '/a').should('include', { responseText: 'plain fixture' });
    xhr('GET', '/b').should('include', { responseText: 'aliased' });
    xhr('GET', '/c').should('include', { responseText: 'computed' });
  });

  it("takes options, over the server's", () => {
    const seen = [];
    cy.server({ method: 'PUT', status: 500 });
    cy.route({ url: /\/a$/, status: 422, response: {}, onResponse: ({ status }) => seen.push(status) });
    xhr('PUT', '/a').should('include', { status: 422 });
    cy.wrap(seen).should('deep.equal', [422]);
  });

  it('answers 404 for other XHRs with force404', () => {
    cy.server({ force404: true });
    xhr('GET', '/api/text').should('include', { status: 404 });
  });

  it('stops stubbing with enable: false', () => {
    cy.server();
    cy.route('/api/text', 'stub');
    cy.server({ enable: false });
    xhr('GET', '/api/text').should('include', { responseText: 'from the server' });
  });

  it('fails for a route with no server', (done) => {
    failsWith(done, '`cy.route()` cannot be invoked before starting the `cy.server()`');
    cy.route('/a');
  });

  it('fails for a null response', (done) => {
    failsWith(done, 'cannot accept an `undefined` or `null` response');
    cy.server();
    cy.route('/a', null);
  });
});

describe('Cypress.Cookies', () => {
  it('asks to keep one cookie', () => {
    cy.setCookie('kept', '1');
    cy.setCookie('lost', '1').then(() => Cypress.Cookies.preserveOnce('kept'));
  });

  it('has kept it', () => {
    cy.document().its('cookie').should('equal', 'kept=1');
  });

  it('has kept it only once', () => {
    cy.getCookies().should('be.empty');
  });
});
