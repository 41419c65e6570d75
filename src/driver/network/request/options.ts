import type { FileEncoding } from '../../../protocol/files.ts';
import { inspect } from '../../dom/inspect.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { loadBuffer } from '../../libraries.ts';
import { addProtocol, isAbsoluteUrl, joinBaseUrl, withQuery } from '../../pages/url.ts';
import { isObject } from '../../values.ts';
import { isHttpMethod } from '../http-methods.ts';

export interface RequestOptions {
  url: string;
  method: string;
  body?: unknown;
  headers?: Record<string, unknown>;
  qs?: Record<string, unknown>;
  auth?: Record<string, unknown>;
  form?: boolean;
  json?: boolean;
  encoding: FileEncoding;
  gzip: boolean;
  followRedirect: boolean;
  failOnStatusCode: boolean;
  retryOnNetworkFailure: boolean;
  retryOnStatusCodeFailure: boolean;
  retryIntervals: number[];
  timeout: number;
  log?: boolean;
}

const DEFAULTS = {
  method: 'GET',
  encoding: 'utf8',
  gzip: true,
  followRedirect: true,
  failOnStatusCode: true,
  retryOnNetworkFailure: true,
  retryOnStatusCodeFailure: false,
  retryIntervals: [0, 100, 200, 200],
};

/** `options`, `url, body?` or `method, url, body?`. */
function readArguments(args: unknown[]): Record<string, unknown> {
  const [first, second, third] = args;
  if (isObject(first)) return first;
  const hasMethod = args.length > 2 || (args.length === 2 && isHttpMethod(first));
  return hasMethod ? { method: first, url: second, body: third } : { url: first, body: second };
}

function findProblem(options: RequestOptions): string | undefined {
  const { url, method, encoding, auth, headers, gzip, form } = options;
  if (options.retryOnStatusCodeFailure && !options.failOnStatusCode) {
    return 'was invoked with `{ failOnStatusCode: false, retryOnStatusCodeFailure: true }`. Retrying needs `failOnStatusCode`.';
  }
  if (!isHttpMethod(method)) return `was called with an invalid method: \`${String(method)}\`.`;
  if (!url) return 'requires a `url`. You did not provide a `url`.';
  if (typeof url !== 'string') return `requires the \`url\` to be a string. You passed: ${inspect(url)}`;
  if (encoding && encoding !== 'utf8' && !loadBuffer().isEncoding(encoding)) {
    return `was called with invalid encoding: \`${String(encoding)}\`. Use one of Node's, such as \`binary\` or \`base64\`.`;
  }
  if (auth && !isObject(auth)) return 'must be passed an object literal for the `auth` option.';
  if (headers && !isObject(headers)) return 'requires the `headers` option to be an object literal.';
  if (typeof gzip !== 'boolean') return 'requires the `gzip` option to be a boolean.';
  if (form && form !== true) return 'requires the `form` option to be a boolean. The fields go in `body`.';
  return undefined;
}

function resolveUrl({ config, frames, test }: Driver, { url, qs }: RequestOptions): string {
  const originBase = test.state('originCommandBaseUrl') as string | undefined;
  const base = originBase ?? config.get('baseUrl') ?? frames.readableAppDocument?.location.origin ?? '';
  const full = joinBaseUrl(base, addProtocol(url));
  if (!isAbsoluteUrl(full) || !URL.canParse(full)) {
    throw usageError(
      `\`cy.request()\` must be provided a fully qualified \`url\`, but got \`${url}\`. ` +
        'Start it with `http`, set `baseUrl`, or visit a page first.',
    );
  }
  return (qs ? withQuery(new URL(full), qs) : new URL(full)).href;
}

export function readRequestOptions(driver: Driver, args: unknown[]): RequestOptions {
  const { followRedirects, ...given } = readArguments(args);
  const defined = Object.entries({
    ...given,
    followRedirect: followRedirects ?? given.followRedirect,
  }).filter(([, value]) => value !== undefined);
  const options = { ...DEFAULTS, ...Object.fromEntries(defined) } as RequestOptions;
  const problem = findProblem(options);
  if (problem) throw usageError(`\`cy.request()\` ${problem}`);
  return {
    ...options,
    url: resolveUrl(driver, options),
    method: options.method.toUpperCase(),
    timeout: options.timeout || driver.config.get('responseTimeout'),
  };
}
