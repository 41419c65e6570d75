import { withoutHeaders } from '../headers.ts';
import type { Outcome, OutgoingRequest } from '../layer.ts';
import type { HttpContext } from './send-request.ts';
import { sendHttpRequest } from './send-request.ts';

/** Sends a page's request from the host, and gives the response at the end of its redirects. */
export async function forwardRequest(
  request: OutgoingRequest,
  timeout: number,
  context: HttpContext,
): Promise<Outcome> {
  try {
    const hops = await sendHttpRequest(
      {
        url: request.url,
        method: request.method,
        // Each hop gets the browser's cookies anew.
        headers: withoutHeaders(request.headers, /^cookie$/),
        body: request.body && { base64: request.body.toString('base64') },
        gzip: true,
        followRedirect: true,
        retryOnNetworkFailure: false,
        retryOnStatusCodeFailure: false,
        retryIntervals: [],
        timeout,
      },
      context,
    );
    const { status, statusText, headers, base64Body } = hops.at(-1)!;
    return { status, statusText, headers, body: Buffer.from(base64Body, 'base64') };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { error: message, code };
  }
}
