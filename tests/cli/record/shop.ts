import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const base64Url = (json: object): string => Buffer.from(JSON.stringify(json)).toString('base64url');

export const SECRETS = {
  password: 'c0rrect horse&battery',
  token: `${base64Url({ alg: 'HS256' })}.${base64Url({ name: 'Ada', exp: 4102444800 })}.c2lnbmF0dXJlLW9mLXRoZS1zaG9w`,
  session: 'a1f09c77e2b84d5b',
  storedKey: 'kept-from-an-earlier-visit-77',
  card: '5555 5555 5555 4444',
  taxNumber: '078-05-1120',
  inDocument: 'Written into the document',
};

const page = (title: string, body: string, script: string): string => `<!doctype html><meta charset="utf-8">
<title>${title}</title><link rel="stylesheet" href="/shop.css"><script src="/config.js"></script>
<nav><a href="/products">Products</a> <a href="/account">Account</a></nav><h1>${title}</h1>${body}
<script type="module" src="${script}"></script>`;

/** A front end of three pages, by path. */
export const SHOP: Record<string, string> = {
  '/': page(
    'Sign in',
    `<form><label>Email <input name="email" type="email"></label>
    <label>Password <input name="password" type="password"></label><button>Sign in</button></form><p id="hint"></p>`,
    '/sign-in.js',
  ),
  '/products': page(
    'Products',
    `<p id="greeting"></p><label>Search <input id="search"></label>
    <label>Order <select><option value="up">Cheapest first</option><option value="down">Dearest first</option></select></label>
    <label><input type="checkbox"> In stock</label><ul></ul><p id="cart">Cart: 0</p><p id="toast"></p>
    <button id="idle">Do nothing</button><div style="height: 1500px"></div><footer>The end</footer>`,
    '/products.js',
  ),
  '/account': page(
    'Account',
    `<p data-private id="tax"></p><p data-private>${SECRETS.inDocument}</p><p id="facts"></p>
    <label>Card number <input id="card" autocomplete="cc-number"></label>
    <label>Note <textarea></textarea></label><button id="save">Save</button><p id="saved"></p>`,
    '/account.js',
  ),
  '/shop.css': `body { font: 16px sans-serif } label { display: block; margin: 4px 0 } #toast { color: green }`,
  '/api.js': `export async function api(path, body) {
      const headers = { authorization: 'Bearer ' + localStorage.token, 'content-type': 'application/json' };
      const init = { headers, credentials: 'include', ...(body && { method: 'POST', body: JSON.stringify(body) }) };
      const response = await fetch(API + path + (path.includes('?') ? '&' : '?') + 'at=' + Date.now(), init);
      if (!response.ok) throw new Error(path + ' failed');
      return response.json();
    }
    export const $ = (selector) => document.querySelector(selector);`,
  '/sign-in.js': `import { $, api } from '/api.js';
    $('#hint').textContent = 'Theme: ' + localStorage.theme;
    $('form').onsubmit = async (event) => {
      event.preventDefault();
      localStorage.token = (await api('/sign-in', Object.fromEntries(new FormData(event.target)))).token;
      location.href = '/products';
    };`,
  '/products.js': `import { $, api } from '/api.js';
    $('#greeting').textContent = 'Hello ' + JSON.parse(atob(localStorage.token.split('.')[1])).name;
    async function list() {
      const products = await api('/products?q=' + $('#search').value + '&order=' + $('select').value);
      $('ul').replaceChildren(...products.map((name) => {
        const row = document.createElement('li');
        row.innerHTML = '<button>Add ' + name + '</button>';
        row.firstChild.onclick = () => add(name);
        return row;
      }));
    }
    async function add(name) {
      await api('/cart', { name, key: crypto.randomUUID() });
      $('#cart').textContent = 'Cart: ' + (await api('/cart')).count;
      $('#toast').textContent = 'Added at ' + new Date().toISOString();
    }
    let timer;
    $('#search').oninput = () => { clearTimeout(timer); timer = setTimeout(list, 250); };
    $('select').onchange = list;
    list();`,
  '/account.js': `import { $, api } from '/api.js';
    $('#tax').textContent = 'Tax number: ' + (await api('/account')).taxNumber;
    const show = () => ($('#facts').textContent = [new Date(), Date.now(), Math.random(), crypto.randomUUID(), (1234.5).toLocaleString(), navigator.language].join(' '));
    show();
    setInterval(show, 70);
    $('#save').onclick = async () => {
      $('#saved').textContent = (await api('/account', { number: $('#card').value.replaceAll(' ', ''), note: $('textarea').value })).said;
    };
    addEventListener('pagehide', () => navigator.sendBeacon(API + '/left'));`,
};

export interface Served {
  url: string;
  /** Each as `METHOD /path`. */
  requests: string[];
  stop(): Promise<void>;
}

export async function serve(listener: RequestListener): Promise<Served & { server: Server }> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    listener(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    server,
    requests,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

/** Serves the files as they are at each request, so a test may change them. */
export function serveFiles(files: Record<string, string>): Promise<Served> {
  return serve(({ url = '' }, response) => {
    const path = url.replace(/\?.*/, '');
    const type = { js: 'text/javascript', css: 'text/css' }[path.split('.')[1] ?? ''] ?? 'text/html';
    response
      .writeHead(path in files ? 200 : 404, { 'content-type': `${type}; charset=utf-8` })
      .end(files[path]);
  });
}

export function serveBackEnd(): Promise<Served> {
  let count = 0;
  return serve(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://shop');
    const sent = await text(request);
    const answer = (status: number, body?: unknown): void =>
      void response.writeHead(status).end(JSON.stringify(body));
    response.setHeader('content-type', 'application/json');
    response.setHeader('access-control-allow-origin', request.headers.origin ?? '*');
    response.setHeader('access-control-allow-credentials', 'true');
    response.setHeader('access-control-allow-headers', 'authorization, content-type');
    if (request.method === 'OPTIONS' || pathname === '/left') return answer(204);
    if (pathname === '/sign-in') {
      response.setHeader('set-cookie', `sid=${SECRETS.session}; HttpOnly; Path=/`);
      return JSON.parse(sent).password === SECRETS.password
        ? answer(200, { token: SECRETS.token })
        : answer(401, {});
    }
    if (request.headers.authorization !== `Bearer ${SECRETS.token}`) return answer(401, {});
    if (pathname === '/cart') return answer(200, { count: sent ? ++count : count });
    if (pathname === '/account')
      return answer(200, sent ? { said: `Saved ${sent}` } : { taxNumber: SECRETS.taxNumber });
    const found = ['apple', 'apricot', 'pear'].filter((name) => name.includes(searchParams.get('q') ?? ''));
    answer(200, searchParams.get('order') === 'down' ? found.reverse() : found);
  });
}
