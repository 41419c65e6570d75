import type { HttpRequest } from '../../../protocol/network.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { now } from '../../timers.ts';
import { findHeader } from '../headers.ts';
import { isBytes } from '../wire-body.ts';
import type { Payload } from './body.ts';
import { encodePayload } from './body.ts';
import type { RequestOptions } from './options.ts';
import { readRequestOptions } from './options.ts';
import type { RequestResult } from './response.ts';
import { toResult } from './response.ts';

const SHOWN_BODY_LENGTH = 2000;

function toHttpRequest(options: RequestOptions, { headers, body, form }: Payload): HttpRequest {
  const {
    url,
    method,
    gzip,
    followRedirect,
    retryOnNetworkFailure,
    retryOnStatusCodeFailure,
    retryIntervals,
  } = options;
  const { user, pass, username = user, password = pass, bearer, sendImmediately } = options.auth ?? {};
  const hasUserAgent = findHeader(headers, 'user-agent') !== undefined;
  return {
    url,
    method,
    headers: hasUserAgent ? headers : { ...headers, 'user-agent': navigator.userAgent },
    body,
    form,
    auth: options.auth ? ({ username, password, bearer, sendImmediately } as HttpRequest['auth']) : undefined,
    gzip,
    followRedirect,
    retryOnNetworkFailure,
    retryOnStatusCodeFailure,
    retryIntervals,
    timeout: options.timeout,
  };
}

function networkError({ method, url, timeout }: RequestOptions, error: Error & { code?: string }): Error {
  if (error.code === 'ETIMEDOUT') {
    return usageError(
      `\`cy.request()\` timed out waiting \`${timeout}ms\` for a response from your server.\n\n${method} ${url}`,
    );
  }
  return usageError(
    `\`cy.request()\` failed trying to load:\n\n${url}\n\nThe request failed without a response:\n\n` +
      `  > Error: ${error.message}\n\nCheck that the server is running and can be reached.`,
  );
}

function statusError(
  { method, url }: RequestOptions,
  { status, statusText, redirects, body }: RequestResult,
): Error {
  const text =
    typeof body === 'string' || isBytes(body) ? String(body) : (JSON.stringify(body, null, 2) ?? '');
  const paragraphs = [
    `\`cy.request()\` failed on:\n\n${url}`,
    `The server answered the ${method} with:\n\n  > ${status}: ${statusText}`,
    'To accept a status code that is not `2xx` or `3xx`, pass `failOnStatusCode: false`.',
    redirects && `Redirects: ${redirects.join(', ')}`,
    text && `Body: ${text.slice(0, SHOWN_BODY_LENGTH)}`,
  ];
  return usageError(paragraphs.filter(Boolean).join('\n\n'));
}

export function installRequest(driver: Driver): void {
  driver.commands.add('request', {}, async (...args: unknown[]) => {
    const options = readRequestOptions(driver, args);
    const { secrets } = driver.log;
    const { method, url, headers, body, auth } = options;
    const request = { method, url, headers, body };
    const log = driver.log.start({
      message: `${method} ${url}`,
      hidden: options.log === false,
      consoleProps: () => ({ Request: request }),
    });
    secrets.addUrl(url);
    secrets.addHeaders(headers);
    secrets.addValue([auth?.pass, auth?.password, auth?.bearer]);
    const payload = await encodePayload(options);
    const startedAt = now();
    const hops = await driver.host.sendHttpRequest(toHttpRequest(options, payload)).catch((error: Error) => {
      throw networkError(options, error);
    });
    const result = toResult(hops, options, payload, Math.round(now() - startedAt));
    for (const sent of hops.flatMap((hop) => [hop.requestHeaders, hop.headers])) secrets.addHeaders(sent);
    const { status, duration } = result;
    log.set({
      renderProps: () => ({ message: `${method} ${status} ${url}` }),
      consoleProps: () => ({
        Request: request,
        Yielded: { status, duration, headers: result.headers, body: result.body },
      }),
    });
    if (options.failOnStatusCode && !result.isOkStatusCode) throw statusError(options, result);
    return result;
  });
}
