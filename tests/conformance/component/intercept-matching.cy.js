// /api/text and every path below it answer "from the server".
const read = (url, init) => cy.then(() => fetch(url, init).then((response) => response.text()));

describe('cy.intercept: the URL', () => {
  it('matches a path', () => {
    cy.intercept('/api/text', 'stub');
    read('/api/text').should('equal', 'stub');
  });

  it('matches a whole URL', () => {
    cy.intercept(`${location.origin}/api/text`, 'stub');
    read('/api/text').should('equal', 'stub');
  });

  it('matches a path written without its first slash', () => {
    cy.intercept('api/text', 'stub');
    read('/api/text').should('equal', 'stub');
  });

  it('matches a pattern with no slash against the last segment', () => {
    cy.intercept('leaf', 'stub');
    read('/api/text/deep/leaf').should('equal', 'stub');
    read('/api/text/leaf/deep').should('equal', 'from the server');
  });

  it('does not match a part of the URL', () => {
    cy.intercept('/api', 'stub');
    cy.intercept('/text', 'stub');
    cy.intercept('tex', 'stub');
    read('/api/text').should('equal', 'from the server');
  });

  it('ignores a trailing slash, but not a query', () => {
    cy.intercept('/api/text', 'stub');
    read('/api/text?page=1').should('equal', 'from the server');
    read('/api/text/').should('equal', 'stub');
  });

  it('ignores the fragment', () => {
    cy.intercept('/api/text', 'stub');
    read('/api/text#part').should('equal', 'stub');
  });

  it('lets * span a query but not a slash', () => {
    cy.intercept('/api/text*', 'stub');
    read('/api/text?page=1').should('equal', 'stub');
    read('/api/text/1').should('equal', 'from the server');
    read('/api/text?next=a/b').should('equal', 'from the server');
  });

  it('lets ** span segments and the origin', () => {
    cy.intercept('**/text/**', 'stub');
    read('/api/text/a/b').should('equal', 'stub');
  });

  it('matches everything with *', () => {
    cy.intercept('*', 'stub');
    read('/api/text/a?b=c').should('equal', 'stub');
  });

  it('matches alternatives in braces and groups', () => {
    cy.intercept('/api/text/{a,b}', 'braces');
    cy.intercept('/api/text\\?limit=+(3|5)', 'group');
    read('/api/text/b').should('equal', 'braces');
    read('/api/text?limit=5').should('equal', 'group');
    read('/api/text?limit=7').should('equal', 'from the server');
  });

  it('matches the exact text even if it looks like a glob', () => {
    cy.intercept('/api/text?ids[]=1', 'stub');
    read('/api/text?ids[]=1').should('equal', 'stub');
  });

  it('minds the case', () => {
    cy.intercept('/API/text', 'stub');
    read('/api/text').should('equal', 'from the server');
  });

  it('tries a regular expression on the URL and on the path', () => {
    cy.intercept(/^http:.*\/one$/, 'url');
    cy.intercept(/^\/API\/text\/two$/i, 'path');
    read('/api/text/one').should('equal', 'url');
    read('/api/text/two').should('equal', 'path');
  });

  it('matches a path on any host', () => {
    cy.intercept('/users', 'stub');
    read('https://api.example.test/users').should('equal', 'stub');
  });
});

describe('cy.intercept: the other fields', () => {
  it('matches every method when none is named', () => {
    cy.intercept('/api/text', 'stub');
    read('/api/text', { method: 'DELETE' }).should('equal', 'stub');
  });

  it('matches the method in any case', () => {
    cy.intercept('post', '/api/text', 'stub');
    read('/api/text', { method: 'POST' }).should('equal', 'stub');
    read('/api/text').should('equal', 'from the server');
  });

  it('matches the method by a glob or a regular expression', () => {
    cy.intercept({ method: '+(PUT|PATCH)', url: '/api/text' }, 'glob');
    cy.intercept({ method: /^DEL/, url: '/api/text' }, 'regex');
    read('/api/text', { method: 'PATCH' }).should('equal', 'glob');
    read('/api/text', { method: 'DELETE' }).should('equal', 'regex');
  });

  it('matches pathname without the query, and path with it', () => {
    cy.intercept({ pathname: '/api/text' }, 'pathname');
    cy.intercept({ path: '/api/text' }, 'path');
    read('/api/text?a=1').should('equal', 'pathname');
    read('/api/text').should('equal', 'path');
  });

  it('matches decoded query values', () => {
    cy.intercept({ pathname: '/api/text', query: { q: 'some terms', page: /^\d$/ } }, 'stub');
    read('/api/text?page=2&q=some+terms&other=1').should('equal', 'stub');
    read('/api/text?q=some+terms').should('equal', 'from the server');
  });

  it('matches headers whatever the case of their names', () => {
    cy.intercept({ headers: { 'X-Role': 'ad*' } }, 'stub');
    read('/api/text', { headers: { 'x-role': 'admin' } }).should('equal', 'stub');
    read('/api/text', { headers: { 'x-role': 'guest' } }).should('equal', 'from the server');
  });

  it('matches basic credentials', () => {
    cy.intercept({ auth: { username: 'ada', password: /^se/ } }, 'stub');
    read('/api/text', { headers: { authorization: `Basic ${btoa('ada:secret')}` } }).should('equal', 'stub');
    read('/api/text', { headers: { authorization: `Basic ${btoa('bob:secret')}` } }).should(
      'equal',
      'from the server',
    );
  });

  it('matches the hostname', () => {
    cy.intercept({ hostname: 'api.example.test' }, 'stub');
    read('http://api.example.test/any').should('equal', 'stub');
    read('/api/text').should('equal', 'from the server');
  });

  it('matches the protocol and the default port', () => {
    cy.intercept({ hostname: 'api.example.test', https: false, port: 80 }, 'plain');
    cy.intercept({ hostname: 'api.example.test', https: true, port: [443, 8443] }, 'secure');
    read('http://api.example.test/').should('equal', 'plain');
    read('https://api.example.test/').should('equal', 'secure');
  });

  it('tells a fetch from an XHR', () => {
    cy.intercept({ url: '/api/text', resourceType: 'fetch' }, 'fetch');
    cy.intercept({ pathname: '/api/text', resourceType: 'xhr' }, 'xhr');
    read('/api/text').should('equal', 'fetch');
    cy.then(() => Promise.resolve(Cypress.$.get('/api/text'))).should('equal', 'xhr');
  });

  it('joins a URL and a matcher', () => {
    cy.intercept('/api/text', { method: 'PUT' }, 'stub');
    read('/api/text', { method: 'PUT' }).should('equal', 'stub');
    read('/api/text').should('equal', 'from the server');
  });
});

describe('cy.intercept: order', () => {
  it('asks the newest route first', () => {
    cy.intercept('/api/text', 'old');
    cy.intercept('/api/text', 'new');
    read('/api/text').should('equal', 'new');
  });

  it('passes through a newer spy to an older stub', () => {
    cy.intercept('/api/text', 'stub');
    cy.intercept('/api/text').as('spy');
    read('/api/text').should('equal', 'stub');
    cy.wait('@spy').its('response.body').should('equal', 'stub');
  });

  it('runs middleware first, oldest first', () => {
    const order = [];
    cy.intercept('/api/text', () => void order.push('plain 1'));
    cy.intercept('/api/text', { middleware: true }, () => void order.push('middleware 1'));
    cy.intercept('/api/text', () => void order.push('plain 2'));
    cy.intercept('/api/text', { middleware: true }, () => void order.push('middleware 2'));
    read('/api/text');
    cy.wrap(order).should('deep.equal', ['middleware 1', 'middleware 2', 'plain 2', 'plain 1']);
  });

  it('falls back to the older route once times is used up', () => {
    cy.intercept('/api/text', 'always');
    cy.intercept({ url: '/api/text', times: 2 }, 'twice');
    read('/api/text').should('equal', 'twice');
    read('/api/text').should('equal', 'twice');
    read('/api/text').should('equal', 'always');
  });

  it('counts only the requests that reach a route', () => {
    cy.intercept({ url: '/api/text', times: 1 }, 'second');
    cy.intercept({ url: '/api/text', times: 1 }, 'first');
    read('/api/text').should('equal', 'first');
    read('/api/text').should('equal', 'second');
    read('/api/text').should('equal', 'from the server');
  });

  it('keeps to times among simultaneous requests', () => {
    cy.intercept({ pathname: '/api/text', times: 1 }, 'stub');
    cy.then(() => Promise.all([1, 2, 3].map((n) => fetch(`/api/text?${n}`).then((r) => r.text())))).should(
      'have.members',
      ['stub', 'from the server', 'from the server'],
    );
  });

  it('leaves the modules of the dev server alone', () => {
    cy.intercept('**', { statusCode: 500 });
    cy.then(() => import('../cypress/fixtures/network/user.json'))
      .its('name')
      .should('equal', 'Fixture');
  });
});

describe('cy.intercept: between tests', () => {
  it('adds a route, and starts a request as it ends', () => {
    cy.intercept('/api/text*', 'stub');
    cy.then(() => void fetch('/api/text/late'));
  });

  it('has lost that route, and does not see that request', () => {
    cy.intercept('/api/text/late').as('late');
    read('/api/text').should('equal', 'from the server');
    cy.get('@late.all').should('have.length', 0);
  });

  it('ends while a stub is delayed', () => {
    cy.intercept('/api/count?key=delayed-stub', { body: 'stub', delay: 60_000 }).as('count');
    cy.then(() => void fetch('/api/count?key=delayed-stub', { method: 'POST' }));
    cy.wait('@count.request');
  });

  it('has not let that request reach the server', () => {
    read('/api/text');
    read('/api/count?key=delayed-stub').should('equal', '1');
  });
});

describe('cy.intercept: wrong matchers', () => {
  const cases = [
    ['no arguments', [], 'does not contain any keys'],
    ['an empty matcher', [{}], 'does not contain any keys'],
    ['a URL that is a number', [{ url: 1 }], '`url` must be a string or a regular expression'],
    ['an undefined URL', [{ url: undefined }], '`url` must be a string or a regular expression'],
    ['a query value that is a number', [{ query: { page: 1 } }], '`query.page` must be a string'],
    ['https as a string', [{ https: 'yes' }], '`https` must be a boolean'],
    ['a URL as the hostname', [{ hostname: 'http://a.test' }], '`hostname` must be a valid host name'],
    ['a port that is a string', [{ port: '80' }], '`port` must be a number or a list of numbers'],
    ['times of zero', [{ url: '/a', times: 0 }], '`times` must be a positive integer'],
    ['a header named twice', [{ headers: { accept: 'a', Accept: 'b' } }], 'specified more than once'],
    ['an unknown key', [{ url: '/a', status: 200 }], 'unknown `RouteMatcher` property was passed: `status`'],
    ['two URLs', ['/a', { url: '/b' }, 'stub'], '`url` can only be specified as the first parameter'],
    [
      'a second matcher and no handler',
      ['/a', { method: 'GET' }],
      'must be specified as the third parameter',
    ],
    ['too many arguments', ['/a', 'stub', 'more'], 'accepts a maximum of 2 arguments'],
    ['a handler that is a number', ['/a', 404], '`handler` argument must be a String'],
    [
      'middleware with a stub',
      [{ url: '/a', middleware: true }, 'stub'],
      'when `middleware` is set to `true`',
    ],
  ];
  for (const [title, args, message] of cases) {
    it(`fails for ${title}`, (done) => {
      failsWith(done, message);
      cy.intercept(...args);
    });
  }
});
