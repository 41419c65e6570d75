import { useEffect, useState } from 'react';

const send = (url, init) =>
  cy.then(async () => {
    const response = await fetch(url, init);
    const bytes = await response.arrayBuffer();
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      text: new TextDecoder().decode(bytes),
      bytes: [...new Uint8Array(bytes)],
    };
  });

function Users() {
  const [users, setUsers] = useState();
  useEffect(() => {
    fetch('/api/users')
      .then((response) => response.json())
      .then(setUsers, () => setUsers([{ name: 'Offline' }]));
  }, []);
  return <p>{users ? users.map((user) => user.name).join(', ') : 'Loading'}</p>;
}

describe('cy.intercept: static responses', () => {
  it('yields null', () => {
    cy.intercept('/a').should('equal', null);
  });

  it('feeds a component', () => {
    cy.intercept('GET', '/api/users', [{ name: 'Stub' }]);
    cy.mount(<Users />);
    cy.get('p').should('have.text', 'Stub');
  });

  it('sends a string with no content type', () => {
    cy.intercept('/a', 'héllo');
    send('/a').should(({ status, text, headers }) => {
      expect([status, text]).to.deep.equal([200, 'héllo']);
      expect(headers).not.to.have.property('content-type');
    });
  });

  it('sends markup as HTML', () => {
    cy.intercept('/a', '<p>hello</p>');
    send('/a').its('headers.content-type').should('equal', 'text/html');
  });

  it('sends an object with no stub keys as JSON', () => {
    cy.intercept('/a', { name: 'Ada' });
    send('/a').should('nested.include', {
      text: '{"name":"Ada"}',
      'headers.content-type': 'application/json',
    });
  });

  it('drops the other keys of an object that has a stub key', () => {
    cy.intercept('/a', { title: 'Post', body: 'text of the post' });
    send('/a').its('text').should('equal', 'text of the post');
  });

  it('sends nothing for {} and an empty list for []', () => {
    cy.intercept('/a', {});
    cy.intercept('/b', []);
    send('/a').should('include', { status: 200, text: '' });
    send('/b').its('text').should('equal', '[]');
  });

  it('sends false, zero and null as JSON', () => {
    for (const body of [false, 0, null]) {
      cy.intercept('/a', { body });
      send('/a').its('text').should('equal', String(body));
    }
  });

  it('sends a status and headers', () => {
    cy.intercept('/a', {
      statusCode: 418,
      headers: { 'X-Tea': 'green', 'Content-Type': 'a/b' },
      body: { a: 1 },
    });
    send('/a').should('nested.include', {
      status: 418,
      'headers.x-tea': 'green',
      'headers.content-type': 'a/b',
    });
  });

  it('sends a status that has no name', () => {
    cy.intercept('/a', { statusCode: 599 });
    send('/a').its('status').should('equal', 599);
  });

  it('sends an empty 204', () => {
    cy.intercept('DELETE', '/a', { statusCode: 204 }).as('remove');
    send('/a', { method: 'DELETE' }).should('include', { status: 204, text: '' });
    cy.wait('@remove').its('response.statusCode').should('equal', 204);
  });

  it('sends an ArrayBuffer as bytes', () => {
    cy.intercept('/a', { body: new Uint8Array([0, 200, 255]).buffer });
    send('/a').its('bytes').should('deep.equal', [0, 200, 255]);
  });

  it('sends a large body', () => {
    cy.intercept('/a', 'x'.repeat(1_000_000));
    cy.then(() => fetch('/a').then((response) => response.blob()))
      .its('size')
      .should('equal', 1_000_000);
  });

  it('keeps the body as it was when the route was added', () => {
    const body = { count: 1 };
    cy.intercept('/a', body).then(() => void (body.count = 2));
    send('/a').its('text').should('equal', '{"count":1}');
  });

  it('sets a cookie', () => {
    cy.intercept('/a', { body: '', headers: { 'set-cookie': 'flavour=mint' } });
    send('/a');
    cy.getCookie('flavour').its('value').should('equal', 'mint');
  });

  it('redirects', () => {
    cy.intercept('/a', { statusCode: 302, headers: { location: '/api/text' } });
    send('/a').its('text').should('equal', 'from the server');
  });

  it('only spies when given { log: false }', () => {
    cy.intercept('/api/text', { log: false });
    send('/api/text').its('text').should('equal', 'from the server');
  });

  it('delays the response', () => {
    cy.intercept('/a', { body: 'late', delay: 150 });
    cy.then(() => performance.now()).then((start) => {
      send('/a').then(() => expect(performance.now() - start).to.be.at.least(145));
    });
  });

  it('throttles the response', () => {
    cy.intercept('/a', { body: 'x'.repeat(2048), throttleKbps: 10 });
    cy.then(() => performance.now()).then((start) => {
      send('/a').then(() => expect(performance.now() - start).to.be.at.least(150));
    });
  });

  it('is not held up by a fake clock', () => {
    cy.clock();
    cy.intercept('/a', { body: 'late', delay: 20 });
    send('/a').its('text').should('equal', 'late');
  });

  it('forces a network error', () => {
    cy.intercept('/api/users', { forceNetworkError: true }).as('users');
    cy.mount(<Users />);
    cy.wait('@users').should('have.property', 'error');
    cy.contains('Offline');
  });
});

describe('cy.intercept: fixtures', () => {
  it('finds the extension and sends JSON', () => {
    cy.intercept('/a', { fixture: 'network/user' });
    send('/a').should('nested.include', {
      text: '{"name":"Fixture","tags":["a","b"]}',
      'headers.content-type': 'application/json',
    });
  });

  it('takes the content type from the file', () => {
    cy.intercept('/note', { fixture: 'network/note.txt' });
    cy.intercept('/page', { fixture: 'network/page.html' });
    send('/note').should('nested.include', { text: 'plain fixture', 'headers.content-type': 'text/plain' });
    send('/page').its('headers.content-type').should('equal', 'text/html');
  });

  it('keeps a given status and content type', () => {
    cy.intercept('/a', { fixture: 'network/user.json', statusCode: 201, headers: { 'content-type': 'a/b' } });
    send('/a').should('nested.include', { status: 201, 'headers.content-type': 'a/b' });
  });

  it('sends raw bytes for the encoding null', () => {
    cy.intercept('/a', { fixture: 'network/bytes.bin,null' });
    send('/a').its('bytes').should('deep.equal', [0, 1, 254, 255]);
  });

  it('reads with a named encoding', () => {
    cy.intercept('/a', { fixture: 'network/bytes.bin,hex' });
    send('/a').its('text').should('equal', '0001feff');
  });

  it('fails at once for a missing fixture', (done) => {
    failsWith(done, 'A fixture file could not be found');
    cy.intercept('/never-asked-for', { fixture: 'network/missing' });
  });
});

describe('cy.intercept: kinds of request', () => {
  it('answers an XHR', () => {
    cy.intercept('POST', '/a', { statusCode: 201, body: 'stub' });
    cy.then(() => {
      const xhr = new XMLHttpRequest();
      xhr.open('POST', '/a');
      xhr.send('data');
      cy.wrap(xhr).should('include', { status: 201, statusText: 'Created', responseText: 'stub' });
    });
  });

  it('answers a synchronous XHR', () => {
    cy.intercept('/a', 'stub').as('sync');
    cy.then(() => {
      const xhr = new XMLHttpRequest();
      xhr.open('GET', '/a', false);
      xhr.send();
      expect(xhr.responseText).to.equal('stub');
    });
    cy.wait('@sync').its('response.body').should('equal', 'stub');
  });

  it('answers an image', () => {
    cy.intercept('/avatar.png', { fixture: 'network/pixel.png' }).as('avatar');
    cy.mount(<img src="/avatar.png" />);
    cy.wait('@avatar').its('request.resourceType').should('equal', 'image');
    cy.get('img').should('have.prop', 'naturalWidth', 1);
  });

  it('answers a script', () => {
    cy.intercept('/api/script', { body: 'window.scriptSource = "stub"' });
    cy.then(
      () => void show('').append(Object.assign(document.createElement('script'), { src: '/api/script' })),
    );
    cy.window().its('scriptSource').should('equal', 'stub');
  });

  it('answers a style sheet', () => {
    cy.intercept('/look.css', { headers: { 'content-type': 'text/css' }, body: 'i { color: red }' });
    cy.then(() => void show('<link rel="stylesheet" href="/look.css"><i>text</i>'));
    cy.get('i').should('have.css', 'color', 'rgb(255, 0, 0)');
  });

  it('answers the document of a frame', () => {
    cy.intercept('/framed', '<html><body><h1>Framed</h1></body></html>');
    cy.mount(<iframe src="/framed" />);
    cy.get('iframe').its('0.contentDocument.body.textContent').should('include', 'Framed');
  });

  it('sees a beacon', () => {
    cy.intercept('POST', '/track', {}).as('track');
    cy.then(() => navigator.sendBeacon('/track', 'clicked'));
    cy.wait('@track').its('request.body').should('equal', 'clicked');
  });

  it('answers a request from a worker', () => {
    cy.intercept('/a', 'stub');
    cy.then(() => {
      const source = `fetch('${location.origin}/a').then((r) => r.text()).then(postMessage)`;
      const worker = new Worker(URL.createObjectURL(new Blob([source])));
      return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    }).should('equal', 'stub');
  });
});

describe('cy.intercept: other origins', () => {
  it('lets the page read a stub and its headers', () => {
    cy.intercept('https://api.example.test/a', { body: 'stub', headers: { 'x-total': '7' } });
    send('https://api.example.test/a').should('nested.include', { text: 'stub', 'headers.x-total': '7' });
  });

  it('allows credentials', () => {
    cy.intercept('https://api.example.test/a', 'stub');
    send('https://api.example.test/a', { credentials: 'include' }).its('text').should('equal', 'stub');
  });

  it('answers the preflight, and does not count it', () => {
    cy.intercept({ method: 'PUT', url: 'https://api.example.test/a', headers: { 'x-key': '1' } }, 'stub').as(
      'put',
    );
    send('https://api.example.test/a', { method: 'PUT', headers: { 'x-key': '1' } }).should('include', {
      text: 'stub',
    });
    cy.get('@put.all').should('have.length', 1);
  });

  it('leaves the preflight to a route for OPTIONS', () => {
    cy.intercept('PUT', 'https://api.example.test/b', 'stub');
    cy.intercept('OPTIONS', 'https://api.example.test/b', { statusCode: 403 }).as('preflight');
    cy.then(() => fetch('https://api.example.test/b', { method: 'PUT' }).catch(() => 'refused')).should(
      'equal',
      'refused',
    );
    cy.wait('@preflight').its('request.headers.access-control-request-method').should('equal', 'PUT');
  });

  it("keeps a stub's own CORS header", () => {
    cy.intercept('https://api.example.test/a', {
      body: '',
      headers: { 'access-control-allow-origin': 'https://else.test' },
    });
    cy.then(() => fetch('https://api.example.test/a').catch(() => 'refused')).should('equal', 'refused');
  });
});

describe('cy.intercept: wrong static responses', () => {
  const cases = [
    ['a body and a fixture', { body: 'a', fixture: 'b' }, '`body` and `fixture` cannot both be set'],
    ['an error with a status', { forceNetworkError: true, statusCode: 500 }, 'must be the only option'],
    ['a fixture that is not a name', { fixture: {} }, '`fixture` must be a string'],
    ['a status out of range', { statusCode: 1000 }, '`statusCode` must be a number between 100 and 999'],
    ['a status as a string', { statusCode: '200' }, '`statusCode` must be a number between 100 and 999'],
    [
      'a header that is a number',
      { body: '', headers: { a: 1 } },
      '`headers` must be a map of strings to strings',
    ],
    ['a negative throttle', { throttleKbps: -1 }, '`throttleKbps` must be a finite, positive number'],
    ['an endless delay', { delay: Infinity }, '`delay` must be a finite, positive number'],
  ];
  for (const [title, response, message] of cases) {
    it(`fails for ${title}`, (done) => {
      failsWith(done, 'An invalid StaticResponse was supplied to `cy.intercept()`', message);
      cy.intercept('/a', response);
    });
  }
});
