import { loadFixture } from '../../commands/files/load-fixture.ts';
import { usageError } from '../../errors/command-error.ts';
import { resolveAlias } from '../../queue/aliases.ts';
import { isFunction, isPlainObject } from '../../values.ts';
import { isHttpMethod } from '../http-methods.ts';
import { addRoute } from '../intercept/add-route.ts';
import { isTextMatcher } from '../intercept/route-matcher.ts';
import type { InterceptContext } from '../intercept/run-callback.ts';
import type { RouteOptions } from './xhr-route.ts';
import { toXhrRoute } from './xhr-route.ts';

const DEFAULTS: RouteOptions = { method: 'GET', status: 200, delay: 0, enable: true };
const WITHOUT_EFFECT = [
  'onAbort',
  'onAnyAbort',
  'onAnyRequest',
  'onAnyResponse',
  'urlMatchingOptions',
  'ignore',
  'whitelist',
];

/** `url, response?`, `method, url, response?` or `options`; options may also come last. */
function readArguments(args: unknown[]): RouteOptions {
  if (isPlainObject(args[0])) return args[0];
  const hasMethod = args.length > 2 || (args.length === 2 && isHttpMethod(args[0]));
  const [url, ...rest] = args.slice(hasMethod ? 1 : 0);
  return {
    ...(hasMethod && { method: args[0] as string }),
    url,
    ...(rest.length > 0 && { response: rest[0] }),
    ...(rest[1] as RouteOptions | undefined),
  };
}

function checkRoute(options: RouteOptions): void {
  if (!options.url)
    throw usageError('`cy.route()` must be called with a `url`. It can be a string or regular expression.');
  if (!isTextMatcher(options.url)) {
    throw usageError(
      '`cy.route()` was called with an invalid `url`. Url must be either a string or regular expression.',
    );
  }
  if (!isHttpMethod(options.method)) {
    throw usageError(`\`cy.route()\` was called with an invalid method: \`${String(options.method)}\`.`);
  }
  if ('response' in options && options.response == null) {
    throw usageError(
      "`cy.route()` cannot accept an `undefined` or `null` response. For an empty one, pass `''`.",
    );
  }
}

/** `cy.server` and `cy.route`, which Cypress had until version 12, as routes that see only XHRs. */
export function installRouteCommands(context: InterceptContext): void {
  const { driver } = context;
  const defaults = { ...DEFAULTS };
  let server: RouteOptions | undefined;

  function add(options: RouteOptions): Promise<void> {
    // With this setting, Cypress replaced `fetch` with one built on XHR.
    return addRoute(context, toXhrRoute(options, driver.config.get('experimentalFetchPolyfill') === true));
  }

  function warnOfUnsupported(options: RouteOptions): void {
    for (const key of WITHOUT_EFFECT.filter((key) => key in options)) {
      driver.warn(`The option \`${key}\` of \`cy.server()\` and \`cy.route()\` has no effect.`);
    }
  }

  async function resolveResponse(options: RouteOptions): Promise<unknown> {
    const { response } = options;
    const value: unknown = isFunction(response)
      ? await response.call(driver.test.context, options)
      : response;
    if (typeof value !== 'string') return value;
    if (value.startsWith('@') && driver.aliases.get(value)) return resolveAlias(driver, value, 'route');
    const [, path, encoding] = /^(?:fixture|fx):([^,]+),?(.+)?$/.exec(value) ?? [];
    return path ? loadFixture(driver, path, encoding) : value;
  }

  Object.assign(driver.Cypress, {
    Server: { defaults: (options?: RouteOptions) => Object.assign(defaults, options) },
  });
  driver.lifecycle.beforeTest(() => (server = undefined));

  driver.commands.add('server', {}, async (options: unknown = {}) => {
    if (!isPlainObject(options))
      throw usageError('`cy.server()` accepts only an object literal as its argument.');
    server = { ...defaults, ...server, ...options };
    warnOfUnsupported(server);
    // The newest route wins, so this one switches off the stubs that came before it.
    const fallback = server.enable ? server.force404 && { status: 404, response: '' } : {};
    if (fallback) await add({ ...fallback, url: /./, method: '*' });
    return server;
  });

  driver.commands.add('route', {}, async (...args: unknown[]) => {
    if (!server) throw usageError('`cy.route()` cannot be invoked before starting the `cy.server()`.');
    const given = isFunction(args[0]) ? [await args[0].call(driver.test.context)] : args;
    const own = readArguments(given);
    const options = { ...server, ...own, headers: { ...server.headers, ...own.headers } };
    checkRoute(options);
    warnOfUnsupported(own);
    const response = server.enable ? await resolveResponse(options) : undefined;
    await add({ ...options, response });
    return null;
  });
}
