import type { RouteDefinition } from '../../../protocol/network.ts';
import type { OutgoingRequest, RequestFilter } from '../layer.ts';
import { filterFor, matchesRoute } from './match-route.ts';
import type { PreparedReply } from './static-reply.ts';

export interface Route extends Omit<RouteDefinition, 'reply'> {
  reply?: PreparedReply;
}

/** The routes of one test, in the order in which they see a request. */
export class RouteTable {
  readonly #middleware: Route[] = [];
  readonly #others: Route[] = [];
  readonly #uses = new Map<Route, number>();

  add(route: Route): void {
    if (route.matcher.middleware) this.#middleware.push(route);
    else this.#others.unshift(route);
  }

  get filters(): RequestFilter[] {
    const parts = new Set(this.#all().map((route) => filterFor(route.matcher).urlPart));
    return parts.has(undefined) ? [{}] : [...parts].map((urlPart) => ({ urlPart }));
  }

  matching(request: OutgoingRequest): Route[] {
    // News of a route can overtake a request that began before it.
    const { startedAt = Infinity } = request;
    return this.#all().filter(
      (route) => route.addedAt <= startedAt && !this.#isUsedUp(route) && matchesRoute(route.matcher, request),
    );
  }

  /** Counts one use of the route. False if its `times` are used up. */
  claim(route: Route): boolean {
    if (this.#isUsedUp(route)) return false;
    this.#uses.set(route, (this.#uses.get(route) ?? 0) + 1);
    return true;
  }

  /** Whether this is a CORS preflight for a request that a route may match, and no route asks for preflights. */
  coversPreflight(request: OutgoingRequest): boolean {
    if (request.method !== 'OPTIONS' || !request.headers['access-control-request-method']) return false;
    // A preflight has neither the method nor the headers of the request that it stands for.
    const unknown = { method: undefined, headers: undefined, auth: undefined, resourceType: undefined };
    const routes = this.#all().filter(({ matcher }) => matchesRoute({ ...matcher, ...unknown }, request));
    return (
      routes.length > 0 && !routes.some(({ matcher }) => /options/i.test(JSON.stringify([matcher.method])))
    );
  }

  #all(): Route[] {
    return [...this.#middleware, ...this.#others];
  }

  #isUsedUp(route: Route): boolean {
    return (this.#uses.get(route) ?? 0) >= (route.matcher.times ?? Infinity);
  }
}
