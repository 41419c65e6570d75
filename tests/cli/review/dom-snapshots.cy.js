// Runs first to make its baselines, and again with `--env second=true`.
const either = (first, second) => (Cypress.env('second') ? second : first);

function render(html) {
  const root = cy.$$('#root')[0];
  root.innerHTML = html;
  return root;
}

beforeEach(() => cy.visit('page.html'));

describe('steady', () => {
  it('form', () => {
    const [id, hint, hash, scope] = either(
      [':r0:', ':r1:', '1x2y3', '7ba5bd90'],
      ['_r_7_', '_r_8_', 'q9w8e', '0a1b2c3d'],
    );
    render(`<form data-v-${scope} class="_form_${hash}_1 wide svelte-${hash}z"><!-- ${hash} -->
      <label for="${id}">Name</label> <input id="${id}" aria-describedby="${hint}" class="css-${hash}a">
      <p id="${hint}">As on <b>your</b> passport &amp; &lt;card&gt;.</p>
      <input type="password"><input type="checkbox"><pre>a\n  b </pre><x-badge></x-badge></form>`);
    cy.$$('x-badge')[0].attachShadow({ mode: 'open' }).innerHTML =
      `<style>.a${hash} {}</style><span>New</span>`;
    cy.get('input').first().type('Ada');
    cy.get('[type=password]').type(hash);
    cy.get('[type=checkbox]').check();
    cy.get('form').matchDomSnapshot('form').should('have.class', 'wide');
  });

  it('order of attributes and classes, and indentation', () => {
    render(
      either(
        '<ul class="a b" title="x"><li>One two</li></ul>',
        '<ul title="x" class="b  a">\n <li>\n One\n two </li>\n</ul>',
      ),
    );
    cy.matchHtmlSnapshot();
  });

  it("a style library's hash that reads like a word", () => {
    const [emotion, styled] = either(['css-bodega', 'banana'], ['css-1a2b3c', 'kZxyAb']);
    render(`<style data-emotion="css">.${emotion} {}</style><style data-styled>.${styled} {}</style>
      <p class="${emotion}"></p><p class="sc-bdVaJa ${styled}"></p>`);
    cy.get('p').matchDomSnapshot();
  });

  it('value', () => {
    const id = either('3f2504e0-4f89-41d3-9a0c-0305e82c3301', '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d');
    cy.wrap(
      either({ id, tags: new Set(['a']), no: undefined }, { no: undefined, tags: new Set(['a']), id }),
    ).matchDomSnapshot('value');
  });

  it('masked, ignored and declared parts', () => {
    const n = either(1, 2);
    render(`<time>${n}</time><p data-at="${n}">Order A-${n}</p>`);
    cy.get('#root').matchDomSnapshot({ mask: 'time', ignoreAttributes: ['data-at'], generated: [/A-\d+/] });
  });

  it('the answer to a request', { defaultCommandTimeout: 20_000 }, () => {
    cy.intercept('/name', { body: 'Ada', delay: either(200, 0) });
    const root = render('Loading');
    cy.window().then(
      (win) => void win.fetch('/name').then(async (answer) => (root.textContent = await answer.text())),
    );
    cy.get('#root').matchDomSnapshot('answer');
  });

  it('content that comes late', { defaultCommandTimeout: 20_000 }, () => {
    const root = render('Loading');
    cy.window().invoke('setTimeout', () => (root.textContent = 'Done'), either(100, 300));
    cy.get('#root').matchDomSnapshot('late');
  });
});

describe('changed', () => {
  const pairs = {
    text: ['<h1>Draft</h1>', '<h1>Final</h1>'],
    class: ['<p class="card__title"></p>', '<p class="card__label"></p>'],
    'name in a generated class': ['<p class="_primary_1x2y3_1"></p>', '<p class="_danger_1x2y3_1"></p>'],
    'id reference': [
      '<input id=":r0:"><input id=":r1:"><label for=":r0:"></label>',
      '<input id=":r0:"><input id=":r1:"><label for=":r1:"></label>',
    ],
    'space between words': ['<p>Hello <b>you</b></p>', '<p>Hello<b>you</b></p>'],
  };
  for (const [title, pair] of Object.entries(pairs)) {
    it(title, () => {
      render(either(...pair));
      cy.get('#root').matchDomSnapshot({ timeout: 0 });
    });
  }

  it('typed value', () => {
    render('<textarea></textarea>').firstChild.value = either('a', 'b');
    cy.get('textarea').matchDomSnapshot({ timeout: 0 });
  });

  it('chosen option', () => {
    render('<select><option>a</option><option>b</option></select>').firstChild.value = either('a', 'b');
    cy.get('select').matchDomSnapshot({ timeout: 0 });
  });

  it('shadow root', () => {
    render('<div></div>').firstChild.attachShadow({ mode: 'open' }).innerHTML = either(
      '<b>1</b>',
      '<b>2</b>',
    );
    cy.get('#root').matchDomSnapshot({ timeout: 0 });
  });

  it('what comes just after a matching moment', () => {
    const root = render('Saved');
    cy.window().invoke('setTimeout', () => root.append(either('', ', but then lost')), 200);
    cy.get('#root').matchDomSnapshot({ timeout: 0 });
  });

  it('type of a value', () => {
    cy.wrap(either(1, '1')).matchDomSnapshot();
  });
});

if (Cypress.env('second')) {
  describe('refused', () => {
    it('missing', () => cy.wrap(1).matchDomSnapshot());
    it('never at rest', () => {
      const root = render('');
      cy.window().invoke('setInterval', () => root.append('.'), 10);
      cy.get('#root').matchDomSnapshot({ timeout: 0 });
    });
    it('unknown option', () => cy.matchDomSnapshot({ masks: ['p'] }));
  });
}
