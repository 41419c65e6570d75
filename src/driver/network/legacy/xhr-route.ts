import { isFunction } from '../../values.ts';
import type { InterceptedRequest, InterceptedResponse } from '../intercept/messages.ts';
import type { Interception, Route } from '../intercept/routes.ts';
import { parseJsonOrKeep } from '../wire-body.ts';

export interface RouteOptions {
  [key: string]: unknown;
  method?: string;
  status?: number;
  delay?: number;
  headers?: Record<string, string>;
}

interface UserRequest extends InterceptedRequest {
  reply(response?: object): void;
  on(event: string, listener: (response: InterceptedResponse) => void): void;
}

const parse = (body: unknown): unknown => (typeof body === 'string' ? parseJsonOrKeep(body) : body);

/** The object that `cy.wait` yielded for a `cy.route`. */
function toXhr({ request, response }: Pick<Interception, 'request' | 'response'>): object {
  const requestBody = request.body === '' ? null : parse(request.body);
  return {
    url: decodeURI(request.url),
    method: request.method,
    requestHeaders: request.headers,
    requestBody,
    request: { headers: request.headers, body: requestBody },
    status: response?.statusCode ?? null,
    statusMessage: response ? `${response.statusCode} (${response.statusMessage ?? 'OK'})` : null,
    responseHeaders: response?.headers,
    responseBody: parse(response?.body),
    response: response ? { headers: response.headers, body: parse(response.body) } : null,
    aborted: false,
  };
}

/** Only the newest route that matches sees a request, whether it stubs or not. */
export function toXhrRoute(
  options: RouteOptions,
  seesFetch: boolean,
): Pick<Route, 'options' | 'handler' | 'present'> {
  const { url, method, status: statusCode, delay, headers, response: body, onRequest, onResponse } = options;
  const stub = body === undefined ? undefined : { statusCode, delay, headers, body };
  const handler = (request: UserRequest): void => {
    if (isFunction(onRequest)) onRequest(toXhr({ request }));
    if (isFunction(onResponse))
      request.on('after:response', (response) => onResponse(toXhr({ request, response })));
    request.reply(stub);
  };
  return {
    options: { url, method, resourceType: seesFetch ? /^(xhr|fetch)$/ : 'xhr' },
    handler: stub && !onRequest && !onResponse ? stub : handler,
    present: toXhr,
  };
}
