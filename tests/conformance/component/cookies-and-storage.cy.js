const names = (cookies) => cookies.map((cookie) => cookie.name).sort();

describe('cookies', () => {
  it('sets a cookie with its defaults, and yields it', () => {
    cy.setCookie('a', '1').should((cookie) => {
      expect(cookie).to.have.keys('name', 'value', 'domain', 'path', 'secure', 'httpOnly', 'expiry');
      expect(cookie).to.include({
        name: 'a',
        value: '1',
        domain: 'localhost',
        path: '/',
        secure: false,
        httpOnly: false,
      });
    });
    cy.document().its('cookie').should('equal', 'a=1');
  });

  it('sets the options', () => {
    const expiry = Math.floor(Date.now() / 1000) + 600;
    cy.setCookie('a', '1', { path: '/sub', httpOnly: true, secure: true, sameSite: 'None', expiry });
    cy.getCookie('a').should('include', {
      path: '/sub',
      httpOnly: true,
      secure: true,
      sameSite: 'no_restriction',
      expiry,
    });
  });

  it('yields null for a cookie that has already expired', () => {
    cy.setCookie('a', '1', { expiry: 5 }).should('equal', null);
  });

  it("reads the page's own cookie, which has no expiry", () => {
    document.cookie = 'own=1; path=/';
    cy.getCookie('own').should('include', { value: '1' }).and('not.have.property', 'expiry');
  });

  it('yields null and an empty list when there is none', () => {
    cy.getCookie('missing').should('equal', null);
    cy.getCookies().should('deep.equal', []);
  });

  it('shares a cookie with subdomains unless it is hostOnly', () => {
    cy.setCookie('a', '1', { domain: 'example.test' }).should('include', { domain: '.example.test' });
    cy.setCookie('b', '1', { domain: 'example.test', hostOnly: true }).should('include', {
      domain: 'example.test',
      hostOnly: true,
    });
  });

  it('lists the cookies of a domain and its parents, not of its subdomains', () => {
    cy.setCookie('local', '1');
    cy.setCookie('parent', '1', { domain: 'example.test' });
    cy.setCookie('own', '1', { domain: 'www.example.test' });
    cy.setCookie('child', '1', { domain: 'a.www.example.test' });
    cy.getCookies().then(names).should('deep.equal', ['local']);
    cy.getCookies({ domain: 'www.example.test' }).then(names).should('deep.equal', ['own', 'parent']);
    cy.getAllCookies().should('have.length', 4);
  });

  it("finds a parent domain's cookie by name", () => {
    cy.setCookie('a', 'parent', { domain: 'example.test' });
    cy.getCookie('a', { domain: 'www.example.test' }).its('value').should('equal', 'parent');
  });

  it('clears one cookie', () => {
    cy.setCookie('a', '1', { path: '/sub' });
    cy.setCookie('b', '1');
    cy.clearCookie('a').should('equal', null);
    cy.clearCookie('missing');
    cy.getCookies().then(names).should('deep.equal', ['b']);
  });

  it('clears the cookies of one domain, or of all', () => {
    cy.setCookie('local', '1');
    cy.setCookie('other', '1', { domain: 'example.test' });
    cy.clearCookies().should('equal', null);
    cy.getAllCookies().then(names).should('deep.equal', ['other']);
    cy.clearAllCookies().should('equal', null);
    cy.getAllCookies().should('be.empty');
  });

  it('reads and writes through Cypress.automation', () => {
    cy.then(() =>
      Cypress.automation('set:cookie', { name: 'a', value: '1', domain: 'localhost', path: '/' }),
    );
    cy.then(() => Cypress.automation('get:cookies', {}))
      .then(names)
      .should('deep.equal', ['a']);
  });

  it('fails when the cookie is missing', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, 'expected null to exist');
    cy.getCookie('missing').should('exist');
  });

  const cases = [
    [
      'getCookie with no name',
      () => cy.getCookie(),
      '`cy.getCookie()` must be passed a string argument for name',
    ],
    [
      'clearCookie with no name',
      () => cy.clearCookie(),
      '`cy.clearCookie()` must be passed a string argument',
    ],
    ['a value that is a number', () => cy.setCookie('a', 1), 'must be passed two string arguments'],
    ['a domain that is a number', () => cy.getCookies({ domain: 1 }), 'must be passed a valid domain name'],
    [
      'an unknown sameSite',
      () => cy.setCookie('a', '1', { sameSite: 'loose' }),
      'If a `sameSite` value is supplied',
    ],
    [
      'an insecure sameSite none',
      () => cy.setCookie('a', '1', { sameSite: 'none' }),
      'Only cookies with the `secure` flag',
    ],
    [
      'an insecure __Secure- cookie',
      () => cy.setCookie('__Secure-a', '1'),
      'starting with the `__Secure-` prefix',
    ],
    ['an insecure __Host- cookie', () => cy.setCookie('__Host-a', '1'), 'starting with the `__Host-` prefix'],
    [
      'a cookie that the browser refuses',
      () => cy.setCookie('a', 'b;c'),
      '`cy.setCookie()` had an unexpected error',
    ],
  ];
  for (const [title, command, message] of cases) {
    it(`fails for ${title}`, (done) => {
      failsWith(done, message);
      command();
    });
  }
});

describe('storage', () => {
  beforeEach(() => {
    Object.assign(localStorage, { token: 'a', 'token-old': 'b', theme: 'c' });
    sessionStorage.setItem('step', '1');
  });

  it('reads all storage by origin', () => {
    cy.getAllLocalStorage().should('deep.equal', {
      [location.origin]: { token: 'a', 'token-old': 'b', theme: 'c' },
    });
    cy.getAllSessionStorage().should('deep.equal', { [location.origin]: { step: '1' } });
  });

  it('clears local storage, and yields it', () => {
    cy.clearLocalStorage().should('have.length', 0);
    cy.window().its('sessionStorage').should('have.length', 1);
  });

  it('clears one whole key', () => {
    cy.clearLocalStorage('token').then(Object.keys).should('have.members', ['token-old', 'theme']);
  });

  it('clears the keys that match a pattern', () => {
    cy.clearLocalStorage(/token/).then(Object.keys).should('deep.equal', ['theme']);
  });

  it('clears each kind on its own', () => {
    cy.clearAllSessionStorage().should('equal', null);
    cy.getAllSessionStorage().should('deep.equal', {});
    cy.getAllLocalStorage().should('not.be.empty');
    cy.clearAllLocalStorage().should('equal', null);
    cy.getAllLocalStorage().should('deep.equal', {});
  });

  it('fails for a key that is a number', (done) => {
    failsWith(done, '`cy.clearLocalStorage()` must be called with either a string or regular expression');
    cy.clearLocalStorage(1);
  });
});

describe('between tests', () => {
  it('leaves cookies and storage behind', () => {
    cy.setCookie('hidden', '1', { httpOnly: true, domain: 'example.test' });
    document.cookie = 'own=1';
    localStorage.setItem('a', '1');
    sessionStorage.setItem('a', '1');
    cy.getAllCookies().should('have.length', 2);
  });

  it('finds them gone', () => {
    expect([document.cookie, localStorage.length, sessionStorage.length]).to.deep.equal(['', 0, 0]);
    cy.getAllCookies().should('be.empty');
  });
});
