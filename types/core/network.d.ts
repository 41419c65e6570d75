declare namespace Cypress {
  type HttpMethod = string;
  type RequestBody = string | object | boolean | number | null;
  type HttpHeaders = Record<string, string | string[]>;

  interface Failable {
    failOnStatusCode: boolean;
    retryOnStatusCodeFailure: boolean;
    retryOnNetworkFailure: boolean;
  }
  interface RequestOptions extends Loggable, Timeoutable, Failable {
    url: string;
    method: HttpMethod;
    body: RequestBody;
    headers: object;
    qs: object;
    auth: object;
    encoding: Encodings;
    followRedirect: boolean;
    form: boolean;
    gzip: boolean;
  }
  interface Response<Body = any> {
    status: number;
    statusText: string;
    isOkStatusCode: boolean;
    headers: HttpHeaders;
    body: Body;
    duration: number;
    requestHeaders: Record<string, string>;
    redirects?: string[];
    redirectedToUrl?: string;
    allRequestResponses: any[];
  }

  /** A string is a glob. */
  type StringMatcher = string | RegExp;
  interface RouteMatcherOptions {
    url?: StringMatcher;
    method?: StringMatcher;
    hostname?: StringMatcher;
    path?: StringMatcher;
    pathname?: StringMatcher;
    query?: Record<string, StringMatcher>;
    headers?: Record<string, StringMatcher>;
    auth?: { username: StringMatcher; password: StringMatcher };
    resourceType?: StringMatcher;
    port?: number | number[];
    https?: boolean;
    middleware?: boolean;
    times?: number;
  }
  type RouteMatcher = StringMatcher | RouteMatcherOptions;

  interface StaticResponse {
    statusCode?: number;
    headers?: HttpHeaders;
    body?: unknown;
    fixture?: string;
    /** In milliseconds. */
    delay?: number;
    throttleKbps?: number;
    forceNetworkError?: boolean;
    log?: boolean;
  }
  interface Reply {
    (response?: StaticResponse | string | object, headers?: HttpHeaders): void;
    (statusCode: number, body?: string | object, headers?: HttpHeaders): void;
  }
  interface SeenRequest<Body = any> {
    url: string;
    method: string;
    headers: HttpHeaders;
    query: Record<string, string | number>;
    body: Body;
    httpVersion: string;
    resourceType: string;
    alias?: string;
    followRedirect?: boolean;
    responseTimeout?: number;
  }
  interface SeenResponse<Body = any> {
    statusCode: number;
    statusMessage: string;
    headers: HttpHeaders;
    body: Body;
    delay?: number;
    throttleKbps?: number;
  }
  interface PausedResponse<Body = any> extends SeenResponse<Body> {
    send: Reply;
    setDelay(milliseconds: number): PausedResponse<Body>;
    setThrottle(kbps: number): PausedResponse<Body>;
  }
  type ResponseHandler<Body = any> = (response: PausedResponse<Body>) => unknown;
  interface PausedRequest<Body = any, Answer = any> extends SeenRequest<Body> {
    reply: ((handler: ResponseHandler<Answer>) => void) & Reply;
    continue(handler?: ResponseHandler<Answer>): void;
    redirect(location: string, statusCode?: number): void;
    destroy(): void;
    on(event: 'before:response' | 'response' | 'after:response', handler: ResponseHandler<Answer>): this;
  }
  type RequestHandler<Body = any, Answer = any> = (request: PausedRequest<Body, Answer>) => unknown;
  type RouteHandler<Body = any, Answer = any> =
    RequestHandler<Body, Answer> | StaticResponse | string | object;
  interface Interception<Body = any, Answer = any> {
    id: string;
    request: SeenRequest<Body>;
    response?: SeenResponse<Answer>;
    error?: Error;
    state: string;
  }
  interface WaitOptions extends Loggable, Timeoutable {
    requestTimeout: number;
    responseTimeout: number;
  }

  interface Chainable<Subject = any> {
    /** Makes a request from Node, with the browser's cookies. */
    request<Body = any>(url: string, body?: RequestBody): Chainable<Response<Body>>;
    request<Body = any>(method: HttpMethod, url: string, body?: RequestBody): Chainable<Response<Body>>;
    request<Body = any>(options: Partial<RequestOptions>): Chainable<Response<Body>>;
    /** Watches the app's matching requests, and answers them if given a response. */
    intercept<Body = any, Answer = any>(
      route: RouteMatcher,
      response?: RouteHandler<Body, Answer>,
    ): Chainable<null>;
    intercept<Body = any, Answer = any>(
      methodOrUrl: StringMatcher,
      route: RouteMatcher,
      response?: RouteHandler<Body, Answer>,
    ): Chainable<null>;
    /** Waits for the next response of the route with this `@alias`. */
    wait<Body = any, Answer = any>(
      alias: string,
      options?: Partial<WaitOptions>,
    ): Chainable<Interception<Body, Answer>>;
    wait(aliases: string[], options?: Partial<WaitOptions>): Chainable<Interception[]>;
  }
}
