// Leyland answers these imports whether or not the `cypress` package is installed.

declare module 'cypress' {
  export * from 'leyland';
  export { default } from 'leyland';
}

declare module 'cypress/react' {
  export * from 'leyland/react';
}

declare module 'cypress/react18' {
  export * from 'leyland/react';
}

declare module 'cypress/vue' {
  export * from 'leyland/vue';
}

declare module 'cypress/svelte' {
  export * from 'leyland/svelte';
}

declare module 'cypress/mount-utils' {
  export * from 'leyland/mount-utils';
}

declare module 'cypress/types/net-stubbing' {
  export type Interception<Body = any, Answer = any> = Cypress.Interception<Body, Answer>;
  export type HttpRequestInterceptor = Cypress.RequestHandler;
  export type HttpResponseInterceptor = Cypress.ResponseHandler;
  export type Method = Cypress.HttpMethod;
  export type RouteHandler = Cypress.RouteHandler;
  export type RouteMatcher = Cypress.RouteMatcher;
  export type RouteMatcherOptions = Cypress.RouteMatcherOptions;
  export type StaticResponse = Cypress.StaticResponse;
  export type WaitOptions = Cypress.WaitOptions;
  export namespace CyHttpMessages {
    type IncomingHttpRequest<Body = any, Answer = any> = Cypress.PausedRequest<Body, Answer>;
    type IncomingHttpResponse<Body = any> = Cypress.PausedResponse<Body>;
    type IncomingRequest<Body = any> = Cypress.SeenRequest<Body>;
    type IncomingResponse<Body = any> = Cypress.SeenResponse<Body>;
  }
}
