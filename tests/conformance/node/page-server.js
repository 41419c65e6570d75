import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';

const HTML = { 'content-type': 'text/html; charset=utf-8' };
const escapeHtml = (value) => value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const documentOf = (markup) => `<!doctype html><html><head></head><body>${markup}</body></html>`;
const counts = new Map();

function count(key) {
  counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts.get(key);
}

const routes = {
  /** Answers as the query says: see `page()` and `reply()` in the support file. */
  '/reply'(request, response, query) {
    const { body = '', status = 200, headers = HTML, delay = 0, encoding } = JSON.parse(query.get('with'));
    const bytes = Buffer.from(body, encoding);
    const send = () =>
      response.writeHead(status, headers).end(headers['content-encoding'] ? gzipSync(bytes) : bytes);
    setTimeout(send, delay).unref();
  },

  /** Shows the request: `#method`, `#url`, `#body`, and one element per header, such as `#cookie`. */
  async '/echo'(request, response) {
    const fields = {
      ...request.headers,
      method: request.method,
      url: request.url,
      body: await text(request),
    };
    const markup = Object.entries(fields).map(([id, value]) => `<p id="${id}">${escapeHtml(value)}</p>`);
    response.writeHead(200, HTML).end(documentOf(markup.join('')));
  },

  /** Shows how often it has been asked for with this query. */
  '/count'(request, response) {
    response.writeHead(200, HTML).end(documentOf(`<p id="count">${count(request.url)}</p>`));
  },

  /** The first request with this query fails, `by=status` or `by=reset`. */
  '/fails-once'(request, response, query) {
    if (count(request.url) > 1) response.writeHead(200, HTML).end(documentOf('Recovered'));
    else if (query.get('by') === 'status') response.writeHead(503, HTML).end(documentOf('Busy'));
    else request.socket.destroy();
  },

  '/reset': (request) => request.socket.destroy(),

  '/loop': (request, response) => response.writeHead(302, { location: '/loop' }).end(),

  /** Needs the user `ada` with the password `secret`, for the page and for its script. */
  '/protected'(request, response, query) {
    if (request.headers.authorization !== `Basic ${btoa('ada:secret')}`)
      response.writeHead(401, HTML).end('Denied');
    else if (query.has('script')) response.end('document.title = "Script ran"');
    else response.writeHead(200, HTML).end(documentOf('Welcome<script src="/protected?script"></script>'));
  },
};

/** Serves the pages of the page specs. Any path without a route is a page that shows that path. */
export function createPageServer() {
  return createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const route = routes[pathname];
    if (route) route(request, response, searchParams);
    else response.writeHead(200, HTML).end(documentOf(`<h1>${escapeHtml(pathname)}</h1>`));
  });
}
