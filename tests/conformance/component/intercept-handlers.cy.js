const text = (url, init) => cy.then(() => fetch(url, init).then((response) => response.text()));
const json = (url, init) => cy.then(() => fetch(url, init).then((response) => response.json()));
const start = (url, init) => cy.then(() => void fetch(url, init).catch(() => {}));
const post = (data) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(data),
});

describe('cy.intercept: what a handler sees', () => {
  it('gets the URL, method, query and headers', () => {
    const handler = cy.stub().as('handler');
    cy.intercept('/api/text*', handler);
    text('/api/text?q=a+b', { method: 'PUT', headers: { 'X-Key': '1' } }).should('equal', 'from the server');
    cy.get('@handler')
      .its('firstCall.args.0')
      .should('nested.include', {
        url: `${location.origin}/api/text?q=a+b`,
        method: 'PUT',
        'query.q': 'a b',
        'headers.x-key': '1',
        'headers.host': location.host,
        body: '',
        httpVersion: '1.1',
        resourceType: 'fetch',
      });
  });

  it('gets JSON parsed, and only when it is declared', () => {
    cy.intercept('/a', (req) => req.reply(typeof req.body));
    text('/a', post({ a: 1 })).should('equal', 'object');
    text('/a', { method: 'POST', body: '{"a":1}' }).should('equal', 'string');
    text('/a', { ...post(), body: '{broken' }).should('equal', 'string');
  });

  it('gets bytes as an ArrayBuffer', () => {
    cy.intercept('/a', (req) => req.reply([...new Uint8Array(req.body)]));
    json('/a', { method: 'POST', body: new Uint8Array([0, 1, 255]) }).should('deep.equal', [0, 1, 255]);
  });

  it('gets a multipart upload', () => {
    const body = new FormData();
    body.append('title', 'Notes');
    body.append('file', new File(['file content'], 'notes.txt'));
    cy.intercept('/a', (req) => req.reply(req.body));
    text('/a', { method: 'POST', body })
      .should('include', 'filename="notes.txt"')
      .and('include', 'file content');
  });

  it('gets the cookies', () => {
    cy.setCookie('token', 'abc');
    cy.intercept('/a', (req) => req.reply(req.headers.cookie));
    text('/a').should('equal', 'token=abc');
  });
});

describe('cy.intercept: changing the request', () => {
  it('adds and removes headers', () => {
    cy.intercept('/api/echo', (req) => {
      req.headers['x-added'] = 'yes';
      delete req.headers['x-removed'];
    });
    json('/api/echo', { headers: { 'x-removed': 'no' } })
      .its('headers')
      .should('include', { 'x-added': 'yes' })
      .and('not.have.property', 'x-removed');
  });

  it('changes a JSON body', () => {
    cy.intercept('/api/echo', (req) => void (req.body.name = 'Grace Hopper'));
    json('/api/echo', post({ name: 'Ada' })).should('include', { body: '{"name":"Grace Hopper"}' });
  });

  it('replaces a text body', () => {
    cy.intercept('/api/echo', (req) => void (req.body = 'a longer bödy'));
    json('/api/echo', { method: 'POST', body: 'short' }).should('include', { body: 'a longer bödy' });
  });

  it('passes bytes on unchanged', () => {
    cy.intercept('/api/echo', (req) => void (req.headers['x-seen'] = 'yes'));
    json('/api/echo', { method: 'POST', body: new Uint8Array([0, 254, 255]) }).should('include', {
      hex: '00feff',
    });
  });

  it('changes the method', () => {
    cy.intercept('/api/echo', (req) => void (req.method = 'PUT'));
    json('/api/echo', post({})).should('include', { method: 'PUT' });
  });

  it('changes the URL, unseen by the page', () => {
    cy.intercept('/old', (req) => void (req.url = '/api/text'));
    text('/old').should('equal', 'from the server');
    cy.then(() => fetch('/old')).should('include', { url: `${location.origin}/old`, redirected: false });
  });

  it('changes the URL through the query', () => {
    cy.intercept('/api/echo*', (req) => {
      req.query.page = 2;
      delete req.query.old;
    });
    json('/api/echo?page=1&old=x').should('include', { url: '/api/echo?page=2' });
  });

  it('replaces the query', () => {
    cy.intercept('/api/echo*', (req) => void (req.query = { q: 'a b' }));
    json('/api/echo?page=1').should('include', { url: '/api/echo?q=a+b' });
  });

  it('hands changes to the next handler and to cy.wait', () => {
    cy.intercept('/a', (req) => req.reply(req.headers['x-step']));
    cy.intercept('/a', (req) => void (req.headers['x-step'] = 'first')).as('first');
    text('/a').should('equal', 'first');
    cy.wait('@first').its('request.headers.x-step').should('equal', 'first');
  });

  it('waits for a promise', () => {
    cy.intercept('/api/echo', async (req) => {
      req.headers.authorization = await new Promise((resolve) => setTimeout(resolve, 20, 'token'));
    });
    json('/api/echo').its('headers.authorization').should('equal', 'token');
  });
});

describe('cy.intercept: replying', () => {
  it('takes a body', () => {
    cy.intercept('/a', (req) => req.reply({ echoed: req.body.n }));
    json('/a', post({ n: 3 })).should('deep.equal', { echoed: 3 });
  });

  it('takes a body and headers', () => {
    cy.intercept('/a', (req) => req.reply('stub', { 'x-key': '1' })).as('a');
    text('/a').should('equal', 'stub');
    cy.wait('@a').its('response.headers.x-key').should('equal', '1');
  });

  it('takes a status, a body and headers', () => {
    cy.intercept('/a', (req) => req.reply(404, { found: false }, { 'x-key': '1' })).as('a');
    start('/a');
    cy.wait('@a')
      .its('response')
      .should('nested.include', { statusCode: 404, 'body.found': false, 'headers.x-key': '1' });
  });

  it('takes a fixture', () => {
    cy.intercept('/a', (req) => req.reply({ fixture: 'network/user.json' }));
    json('/a').its('name').should('equal', 'Fixture');
  });

  it('replies after a wait', () => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    cy.intercept('/a', (req) => released.then(() => req.reply('released'))).as('a');
    start('/a');
    cy.wait('@a.request').should('not.have.property', 'response');
    cy.then(() => release());
    cy.get('@a').its('response.body').should('equal', 'released');
  });

  it('sends the request on, past older stubs, when given nothing', () => {
    cy.intercept('/api/text', 'older stub');
    cy.intercept('/api/text', (req) => req.reply());
    text('/api/text').should('equal', 'from the server');
  });

  it('skips older stubs with continue', () => {
    cy.intercept('/api/text', 'older stub');
    cy.intercept('/api/text', (req) => req.continue());
    text('/api/text').should('equal', 'from the server');
  });

  it('redirects', () => {
    cy.intercept('/a', (req) => req.redirect('/api/text', 307)).as('a');
    text('/a').should('equal', 'from the server');
    cy.wait('@a').its('response.statusCode').should('equal', 307);
  });

  it('destroys the request', () => {
    cy.intercept('/a', (req) => req.destroy());
    cy.then(() => fetch('/a').catch((error) => error.name)).should('equal', 'TypeError');
  });
});

describe('cy.intercept: changing the response', () => {
  it('shows the real response', () => {
    const callback = cy.stub().as('callback');
    cy.intercept('/api/user', (req) => req.continue(callback));
    json('/api/user').its('name').should('equal', 'Ada');
    cy.get('@callback').its('firstCall.args.0').should('nested.include', {
      statusCode: 200,
      statusMessage: 'OK',
      'headers.x-served-by': 'api',
      'body.name': 'Ada',
    });
  });

  it('changes the body and headers', () => {
    cy.intercept('/api/user', (req) =>
      req.continue((res) => {
        res.body.name = 'Grace Hopper';
        delete res.body.role;
        res.headers['x-added'] = 'yes';
        delete res.headers['x-served-by'];
      }),
    );
    cy.then(() => fetch('/api/user')).then(async (response) => {
      expect([response.headers.get('x-added'), response.headers.get('x-served-by')]).to.deep.equal([
        'yes',
        null,
      ]);
      expect(await response.json()).to.deep.equal({ name: 'Grace Hopper' });
    });
  });

  it('merges an assigned object into the body', () => {
    cy.intercept('/api/user', (req) => req.reply((res) => void (res.body = { role: 'guest' })));
    json('/api/user').should('deep.equal', { name: 'Ada', role: 'guest' });
  });

  it('changes a compressed body', () => {
    cy.intercept('/api/gzip', (req) => req.continue((res) => void (res.body += ' and changed')));
    text('/api/gzip').should('equal', 'squeezed and changed');
  });

  it('leaves a binary body whole', () => {
    cy.intercept('/api/pixel', (req) =>
      req.continue((res) => void (res.headers['x-size'] = `${res.body.byteLength}`)),
    );
    cy.then(() => fetch('/api/pixel')).then(async (response) => {
      expect(response.headers.get('x-size')).to.equal('70');
      expect(await createImageBitmap(await response.blob())).to.have.property('width', 1);
    });
  });

  it('keeps the cookies that the server sets', () => {
    cy.intercept('/api/set-cookie*', (req) => req.continue((res) => void (res.body.changed = true)));
    json('/api/set-cookie?cookie=a=1&cookie=b=2').should('deep.equal', { changed: true });
    cy.getCookies().should('have.length', 2);
  });

  it('replaces the body with send, and keeps the rest', () => {
    cy.intercept('/api/user', (req) => req.continue((res) => res.send({ other: true }))).as('user');
    json('/api/user').should('deep.equal', { other: true });
    cy.wait('@user')
      .its('response')
      .should('nested.include', { statusCode: 200, 'headers.x-served-by': 'api' });
  });

  it('replaces only the status with send', () => {
    cy.intercept('/api/text', (req) => req.continue((res) => res.send(500)));
    cy.then(() => fetch('/api/text').then(async (r) => [r.status, await r.text()])).should('deep.equal', [
      500,
      'from the server',
    ]);
  });

  it('sends a fixture', () => {
    cy.intercept('/api/user', (req) => req.continue((res) => res.send({ fixture: 'network/user.json' })));
    json('/api/user').its('name').should('equal', 'Fixture');
  });

  it('delays with setDelay', () => {
    cy.intercept('/api/text', (req) => req.on('response', (res) => res.setThrottle(1000).setDelay(150)));
    cy.then(() => performance.now()).then((begin) => {
      text('/api/text').then(() => expect(performance.now() - begin).to.be.at.least(145));
    });
  });

  it('runs the listeners in order', () => {
    const order = [];
    cy.intercept('/api/text', (req) => {
      req.on('after:response', (res) => order.push(`after: ${res.body}`));
      req.on('response', () => order.push('response'));
      req.on('before:response', () => order.push('before'));
      req.continue(async () => order.push(await Promise.resolve('continue')));
    });
    start('/api/text');
    cy.wrap(order).should('deep.equal', ['before', 'continue', 'response', 'after: from the server']);
  });

  it('skips later listeners after send', () => {
    cy.intercept('/api/text', (req) => {
      req.on('before:response', (res) => res.send('first'));
      req.on('response', (res) => res.send('second'));
    });
    text('/api/text').should('equal', 'first');
  });

  it('lets middleware change a stub', () => {
    cy.intercept('/a', { middleware: true }, (req) =>
      req.on('response', (res) => void (res.body.seen = true)),
    );
    cy.intercept('/a', { stub: true });
    json('/a').should('deep.equal', { stub: true, seen: true });
  });

  it('sees a redirect, and then its target as a new request', () => {
    cy.intercept('/api/redirect*').as('redirect');
    cy.intercept('/api/text').as('target');
    text('/api/redirect?to=%2Fapi%2Ftext').should('equal', 'from the server');
    cy.wait('@redirect')
      .its('response')
      .should('nested.include', { statusCode: 302, 'headers.location': '/api/text' });
    cy.wait('@target').its('response.statusCode').should('equal', 200);
  });

  it('follows a redirect itself with followRedirect', () => {
    cy.intercept('/api/redirect*', (req) => {
      req.followRedirect = true;
      req.continue((res) => void (res.body += ', followed'));
    });
    text('/api/redirect?to=%2Fapi%2Ftext').should('equal', 'from the server, followed');
  });
});

describe('cy.intercept: handlers that fail', () => {
  const cases = [
    ['a failed assertion', (req) => expect(req.method).to.equal('POST'), "expected 'GET' to equal 'POST'"],
    ['a rejection', () => Promise.reject(new Error('no token')), 'no token'],
    ['two replies', (req) => [req.reply('a'), req.reply('b')], 'signal request completion multiple times'],
    [
      'continue with an object',
      (req) => req.continue({}),
      '`req.continue` requires the parameter to be a function',
    ],
    [
      'a wrong reply',
      (req) => req.reply({ statusCode: 1 }),
      'An invalid StaticResponse was supplied to `req.reply()`',
    ],
    ['a missing fixture', (req) => req.reply({ fixture: 'missing' }), 'A fixture file could not be found'],
    ['an unknown event', (req) => req.on('end', () => {}), 'An invalid event name was passed'],
    [
      'an event with no listener',
      (req) => req.on('response'),
      'requires the second parameter to be a function',
    ],
    [
      'a failed assertion on the response',
      (req) => req.continue((res) => expect(res.statusCode).to.equal(201)),
      'expected 200 to equal 201',
    ],
    [
      'a failed assertion after the response',
      (req) => req.on('after:response', (res) => expect(res.body).to.equal('other')),
      "to equal 'other'",
    ],
    [
      'two sends',
      (req) => req.continue((res) => [res.send('a'), res.send('b')]),
      'was called multiple times',
    ],
  ];
  for (const [title, handler, message] of cases) {
    it(`fails for ${title}`, (done) => {
      failsWith(done, message);
      cy.intercept('/api/text*', handler);
      // The browser holds a request back while another for the same URL is unanswered.
      start(`/api/text?${title}`);
      cy.wait(10_000);
    });
  }

  it('fails for a handler that takes too long', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, 'A request callback passed to `cy.intercept()` timed out', '`100ms`');
    cy.intercept('/slow-handler', () => new Promise(() => {}));
    start('/slow-handler');
    cy.wait(10_000);
  });

  it('fails for a response handler that takes too long', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, 'A response handler timed out', '`100ms`');
    cy.intercept('/api/text/slow', (req) => req.continue(() => new Promise(() => {})));
    start('/api/text/slow');
    cy.wait(10_000);
  });

  it('fails for a reply after the handler has returned', (done) => {
    failsWith(done, '`req.reply()` was called after the request handler finished executing');
    let request;
    cy.intercept('/api/text', (req) => void (request = req));
    text('/api/text').then(() => request.reply('late'));
  });

  it('fails for a network error when a callback awaits the response', (done) => {
    failsWith(
      done,
      'A callback was provided to intercept the upstream response, but a network error occurred',
    );
    cy.intercept('/api/reset', (req) => req.continue(() => {}));
    start('/api/reset');
    cy.wait(10_000);
  });

  it('fails when the response outlasts responseTimeout', (done) => {
    failsWith(done, 'the request timed out after the `responseTimeout` of `50ms`');
    cy.intercept('/api/hang', (req) => {
      req.responseTimeout = 50;
      req.continue(() => {});
    });
    start('/api/hang');
    cy.wait(10_000);
  });
});
