import type { VisitRequest } from '../../../protocol/pages.ts';
import { usageError } from '../../errors/command-error.ts';
import { isObject } from '../../values.ts';
import { withQuery } from '../url.ts';

export interface VisitOptions {
  url: string;
  method: string;
  body?: unknown;
  headers: Record<string, unknown>;
  qs?: Record<string, unknown>;
  auth?: { username?: string; password?: string } | null;
  failOnStatusCode: boolean;
  retryOnStatusCodeFailure: boolean;
  retryOnNetworkFailure: boolean;
  timeout?: number;
  log?: boolean;
  onBeforeLoad?: (win: Window) => unknown;
  onLoad?: (win: Window) => unknown;
}

/** A visit as plain data, so that the driver of a `cy.origin()` callback can hand it to the top page. */
export interface VisitPlan extends Pick<
  VisitOptions,
  'failOnStatusCode' | 'retryOnStatusCodeFailure' | 'retryOnNetworkFailure'
> {
  request: VisitRequest;
  timeout: number;
}

const DEFAULTS = {
  method: 'GET',
  headers: {},
  failOnStatusCode: true,
  retryOnStatusCodeFailure: false,
  retryOnNetworkFailure: true,
};

function problemWith(options: VisitOptions): string | undefined {
  const { url, qs, method, headers, retryOnStatusCodeFailure, failOnStatusCode } = options;
  if (typeof url !== 'string')
    return 'must be called with a `url` or an `options` object containing a `url` as its 1st argument.';
  if (url.startsWith('file://')) {
    return "failed because the 'file://...' protocol is not supported. With no `baseUrl`, pass a path relative to the project root.";
  }
  if (qs !== undefined && !isObject(qs))
    return `requires the \`qs\` option to be an object, but received: \`${String(qs)}\``;
  if (method !== 'GET' && method !== 'POST')
    return `was called with an invalid method: \`${method}\`. Use \`GET\` or \`POST\`.`;
  if (!isObject(headers)) return 'requires the `headers` option to be an object.';
  if (retryOnStatusCodeFailure && !failOnStatusCode) {
    return 'was given `failOnStatusCode: false` and `retryOnStatusCodeFailure: true`. These options are incompatible: remove one.';
  }
  return undefined;
}

export function parseVisitArguments(first: unknown, second: Partial<VisitOptions> = {}): VisitOptions {
  if (first && second.url) {
    throw usageError(
      `\`cy.visit()\` must be called with only one \`url\`, but has both ${String(first)} and ${second.url}.`,
    );
  }
  const given = Object.entries(isObject(first) ? first : { ...second, url: first });
  const options = {
    ...DEFAULTS,
    ...Object.fromEntries(given.filter(([, value]) => value !== undefined)),
  } as VisitOptions;
  const problem = problemWith(options);
  if (problem) throw usageError(`\`cy.visit()\` ${problem}`);
  return options;
}

function basicAuthorization({ username = '', password = '' }: NonNullable<VisitOptions['auth']>): string {
  return `Basic ${btoa(String.fromCodePoint(...new TextEncoder().encode(`${username}:${password}`)))}`;
}

function copyForm(fields: object): object {
  try {
    return JSON.parse(JSON.stringify(fields)) as object;
  } catch {
    throw usageError('The `body` parameter supplied to `cy.visit()` contained a circular reference.');
  }
}

export function toVisitRequest(absoluteUrl: string, options: VisitOptions): VisitRequest {
  if (!URL.canParse(absoluteUrl)) throw usageError(`\`cy.visit()\` was given an invalid URL: ${absoluteUrl}`);
  const url = options.qs ? withQuery(new URL(absoluteUrl), options.qs) : new URL(absoluteUrl);
  const [username, password] = [url.username, url.password].map(decodeURIComponent);
  const auth = username ? { username, password } : options.auth;
  url.username = url.password = '';

  const { method, body } = options;
  const headers = Object.fromEntries(
    Object.entries(options.headers).map(([name, value]) => [name.toLowerCase(), String(value)]),
  );
  const request: VisitRequest = {
    url: url.href,
    method,
    headers,
    authorization: auth ? basicAuthorization(auth) : undefined,
  };
  if (method !== 'POST' || body == null) return request;
  if (isObject(body)) headers['content-type'] = 'application/x-www-form-urlencoded';
  return { ...request, body: isObject(body) ? copyForm(body) : String(body) };
}
