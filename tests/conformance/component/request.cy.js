// /api/echo answers with the request that it got.
const unique = () => Math.random().toString(36).slice(2);

describe('cy.request: the response', () => {
  it('yields the status, headers and parsed JSON', () => {
    cy.request('/api/user').should((response) => {
      expect(response).to.include({ status: 200, statusText: 'OK', isOkStatusCode: true });
      expect(response.body).to.deep.equal({ name: 'Ada', role: 'admin' });
      expect(response.headers['x-served-by']).to.equal('api');
      expect(response.duration).to.be.a('number');
      expect(response.allRequestResponses[0]['Request URL']).to.equal(`${location.origin}/api/user`);
    });
  });

  it('yields text, and an empty string for no content', () => {
    cy.request('api/text').its('body').should('equal', 'from the server');
    cy.request('/api/status?code=204').its('body').should('equal', '');
  });

  it('decompresses', () => {
    cy.request('/api/gzip').its('body').should('equal', 'squeezed');
  });

  it('does not ask for compression with gzip: false', () => {
    cy.request({ url: '/api/echo', gzip: false })
      .its('body.headers')
      .should('not.have.property', 'accept-encoding');
  });

  it('decodes with an encoding', () => {
    cy.request({ url: '/api/pixel', encoding: 'base64' })
      .its('body')
      .should('match', /^iVBORw0KGgo/);
    cy.request({ url: '/api/pixel', encoding: 'binary' }).its('body').should('have.length', 70);
  });

  it('yields bytes for the encoding null', () => {
    cy.request({ url: '/api/pixel', encoding: null }).its('body.byteLength').should('equal', 70);
  });

  it('accepts an error status with failOnStatusCode: false', () => {
    cy.request({ url: '/api/status?code=404', failOnStatusCode: false }).should('include', {
      status: 404,
      statusText: 'Not Found',
      isOkStatusCode: false,
    });
  });

  it('is not seen by routes', () => {
    cy.intercept('/api/text', 'stub');
    cy.request('/api/text').its('body').should('equal', 'from the server');
  });

  it('can be aliased', () => {
    cy.request('/api/text').as('text');
    cy.get('@text').should('have.property', 'status', 200);
  });
});

describe('cy.request: what is sent', () => {
  it('takes a method and a URL, or a URL and a body', () => {
    cy.request('delete', '/api/echo').its('body.method').should('equal', 'DELETE');
    cy.request('/api/echo', 'text').its('body').should('include', { method: 'GET', body: 'text' });
  });

  it('takes a host with no protocol', () => {
    cy.request(`localhost:${location.port}/api/text`).its('status').should('equal', 200);
  });

  it('sends an object as JSON', () => {
    cy.request('POST', '/api/echo', { name: 'Zoë' }).should('nested.include', {
      'body.body': '{"name":"Zoë"}',
      'body.headers.content-type': 'application/json',
      requestBody: '{"name":"Zoë"}',
    });
  });

  it('sends a string as it is, with no content type', () => {
    cy.request('POST', '/api/echo', 'a=1').its('body.headers').should('not.have.property', 'content-type');
  });

  it('sends a nested form', () => {
    cy.request({ method: 'POST', url: '/api/echo', form: true, body: { user: { name: 'A B' }, ids: [1, 2] } })
      .its('body')
      .should('nested.include', {
        body: 'user%5Bname%5D=A%20B&ids%5B0%5D=1&ids%5B1%5D=2',
        'headers.content-type': 'application/x-www-form-urlencoded',
      });
  });

  it('sends a form when the content type says so', () => {
    const headers = { 'Content-Type': 'application/x-www-form-urlencoded' };
    cy.request({ method: 'POST', url: '/api/echo', headers, body: { a: 1 } })
      .its('body.body')
      .should('equal', 'a=1');
  });

  it('sends a Blob as bytes, and then yields bytes', () => {
    cy.request('POST', '/api/echo', new Blob([new Uint8Array([0, 255])])).then(({ body }) => {
      expect(JSON.parse(new TextDecoder().decode(body)).hex).to.equal('00ff');
    });
  });

  it('sends FormData', () => {
    const form = new FormData();
    form.append('title', 'Notes');
    form.append('file', new File(['file content'], 'notes.txt', { type: 'text/plain' }));
    cy.request('POST', '/api/echo', form).then(async ({ body }) => {
      const echo = JSON.parse(new TextDecoder().decode(body));
      const received = await new Response(echo.body, { headers: echo.headers }).formData();
      expect(received.get('title')).to.equal('Notes');
      expect(await received.get('file').text()).to.equal('file content');
    });
  });

  it('merges qs into the query', () => {
    cy.request({ url: '/api/echo?a=0&b=1', qs: { a: 'x y', c: [1, 2] } })
      .its('body.url')
      .should('equal', '/api/echo?a=x%20y&b=1&c=1%2C2');
  });

  it('escapes the URL', () => {
    cy.request('/api/echo/é a').its('body.url').should('equal', '/api/echo/%C3%A9%20a');
  });

  it("sends headers, and the browser's user agent", () => {
    cy.request({ url: '/api/echo', headers: { 'X-Count': 3, Accept: 'text/csv' } }).should('nested.include', {
      'body.headers.x-count': '3',
      'body.headers.accept': 'text/csv',
      'body.headers.user-agent': navigator.userAgent,
    });
  });

  it('sends basic and bearer credentials', () => {
    cy.request({ url: '/api/protected', auth: { user: 'ada', pass: 'secret' } })
      .its('body')
      .should('equal', `Basic ${btoa('ada:secret')}`);
    cy.request({ url: '/api/protected', auth: { bearer: 'token' } })
      .its('body')
      .should('equal', 'Bearer token');
  });

  it('sends the credentials in the URL', () => {
    cy.request(`http://ada:secret@${location.host}/api/protected`)
      .its('body')
      .should('equal', `Basic ${btoa('ada:secret')}`);
  });
});

describe('cy.request: redirects and retries', () => {
  it('follows a redirect with a GET', () => {
    cy.request('POST', '/api/redirect?to=/api/echo', { a: 1 }).should((response) => {
      expect(response.body).to.include({ method: 'GET', body: '' });
      expect(response.redirects).to.deep.equal([`302: ${location.origin}/api/echo`]);
    });
  });

  it('keeps the method and body through a 307', () => {
    cy.request('PUT', '/api/redirect?code=307&to=/api/echo', 'kept')
      .its('body')
      .should('include', { method: 'PUT', body: 'kept' });
  });

  it('stops at the redirect with followRedirect: false', () => {
    cy.request({ url: '/api/redirect?to=/api/echo', followRedirect: false }).should('include', {
      status: 302,
      redirectedToUrl: `${location.origin}/api/echo`,
    });
  });

  it('retries after a network failure', () => {
    cy.request(`/api/flaky?reset&times=2&key=${unique()}`).its('body').should('equal', 3);
  });

  it('retries an error status when asked', () => {
    cy.request({ url: `/api/flaky?times=2&key=${unique()}`, retryOnStatusCodeFailure: true })
      .its('body')
      .should('equal', 3);
  });
});

describe('cy.request: cookies', () => {
  it("sends the browser's cookies that fit the URL", () => {
    cy.setCookie('all', '1', { httpOnly: true });
    cy.setCookie('path', '2', { path: '/other' });
    cy.setCookie('domain', '3', { domain: 'example.test' });
    cy.request('/api/echo').its('body.headers.cookie').should('equal', 'all=1');
  });

  it('adds them to a cookie header', () => {
    cy.setCookie('stored', '1');
    cy.request({ url: '/api/echo', headers: { Cookie: 'given=2' } })
      .its('body.headers.cookie')
      .should('equal', 'given=2;stored=1');
  });

  it('gives the cookies of the response to the browser', () => {
    cy.request({ url: '/api/set-cookie', qs: { cookie: 'sid=abc; Path=/; HttpOnly; SameSite=Strict' } });
    cy.getCookie('sid').should('include', { value: 'abc', httpOnly: true, sameSite: 'strict' });
    cy.then(() => fetch('/api/echo').then((response) => response.json()))
      .its('headers.cookie')
      .should('equal', 'sid=abc');
  });

  it('removes a cookie that the response expires', () => {
    cy.setCookie('sid', 'abc');
    cy.request({ url: '/api/set-cookie', qs: { cookie: 'sid=; Path=/; Max-Age=0' } });
    cy.getCookie('sid').should('equal', null);
  });

  it('ignores a cookie for another domain', () => {
    cy.request({ url: '/api/set-cookie', qs: { cookie: 'sid=abc; Domain=example.test' } });
    cy.getAllCookies().should('be.empty');
  });

  it('carries a cookie from a redirect to its target', () => {
    cy.request({ url: '/api/redirect', qs: { to: '/api/echo', cookie: 'hop=1; Path=/' } })
      .its('body.headers.cookie')
      .should('equal', 'hop=1');
  });
});

describe('cy.request: failures', () => {
  const circular = {};
  circular.self = circular;
  const cases = [
    ['an error status', { url: '/api/status?code=500' }, '500: Internal Server Error'],
    ['a redirect to an error', { url: '/api/redirect?to=/api/status?code=404' }, '404: Not Found'],
    ['a redirect loop', { url: '/api/redirect' }, 'Exceeded maxRedirects'],
    [
      'a server that hangs up',
      { url: '/api/reset', retryOnNetworkFailure: false },
      '`cy.request()` failed trying to load',
    ],
    ['a server that does not answer', { url: '/api/hang', timeout: 50 }, /timed out waiting `50ms`|TIMEDOUT/],
    ['no URL', {}, '`cy.request()` requires a `url`'],
    ['a URL that is not a string', { url: 1 }, 'requires the `url` to be a string'],
    ['an unknown method', { url: '/', method: 'FETCH' }, 'was called with an invalid method: `FETCH`'],
    ['an unknown encoding', { url: '/', encoding: 'morse' }, 'was called with invalid encoding: `morse`'],
    ['auth as a string', { url: '/', auth: 'ada' }, 'object literal for the `auth` option'],
    [
      'headers as a string',
      { url: '/', headers: 'a: b' },
      'requires the `headers` option to be an object literal',
    ],
    ['gzip as a string', { url: '/', gzip: 'yes' }, 'requires the `gzip` option to be a boolean'],
    ['fields given as form', { url: '/', form: { a: 1 } }, 'requires the `form` option to be a boolean'],
    ['a circular body', { url: '/', body: circular }, 'contained a circular reference'],
    [
      'retrying a status that does not fail',
      { url: '/', failOnStatusCode: false, retryOnStatusCodeFailure: true },
      'was invoked with `{ failOnStatusCode: false, retryOnStatusCodeFailure: true }`',
    ],
  ];
  for (const [title, options, message] of cases) {
    it(`fails for ${title}`, (done) => {
      failsWith(done, message);
      cy.request(options);
    });
  }

  it('fails without asking again for an assertion', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, 'expected 1 to equal 2');
    cy.request(`/api/count?key=${unique()}`).its('body').should('equal', 2);
  });
});
