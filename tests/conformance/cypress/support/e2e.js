import './fails-with.js';

/** The path at which the test server gives this response: `{ body, status, headers, delay, encoding }`. */
globalThis.reply = (response) =>
  `/reply?with=${encodeURIComponent(JSON.stringify(response)).replaceAll("'", '%27')}`;

/** The path of a page with this markup in its body. */
globalThis.page = (markup, response) =>
  reply({ body: `<!doctype html><html><head></head><body>${markup}</body></html>`, ...response });

/** The path of a redirect to `location`. */
globalThis.redirectTo = (location, status = 302) => reply({ status, headers: { location } });
