import { useEffect, useMemo, useState } from 'react';

export interface TestRoute {
  view: 'tests';
  spec?: string;
  test?: string;
  /** From 0; the URL counts from 1. */
  attempt?: number;
  /** The id of an entry of the log. */
  step?: number;
}

export type Route = TestRoute | { view: 'review'; id?: string };

export type Navigate = (route: Route, options?: { replace: boolean }) => void;

/** The route lives in the fragment, so that a link works from disk and under any path. */
export function hrefOf(route: Route): string {
  if (route.view === 'review') return route.id ? `#/review/${route.id}` : '#/review';
  const { spec, test, attempt, step } = route;
  const fields = { spec, test, attempt: attempt === undefined ? undefined : attempt + 1, step };
  const given = Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  const query = String(new URLSearchParams(given)).replaceAll('%2F', '/');
  return `#/tests${query && `?${query}`}`;
}

function parseRoute(hash: string): Route {
  const query = new URLSearchParams(/\?.*/.exec(hash)?.[0]);
  const text = (name: string): string | undefined => query.get(name) ?? undefined;
  const number = (name: string): number | undefined =>
    /^\d+$/.test(text(name) ?? '') ? Number(text(name)) : undefined;
  if (hash.startsWith('#/review')) return { view: 'review', id: hash.split('/')[2] || undefined };
  const attempt = number('attempt');
  return {
    view: 'tests',
    spec: text('spec'),
    test: text('test'),
    attempt: attempt ? attempt - 1 : undefined,
    step: number('step'),
  };
}

export function useRoute(): [Route, Navigate] {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const onChange = (): void => setHash(location.hash);
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, []);

  const navigate: Navigate = (route, options) => {
    const href = hrefOf(route);
    setHash(href);
    try {
      history[options?.replace ? 'replaceState' : 'pushState'](null, '', href);
    } catch {
      // Browsers limit how often history may change. The view follows all the same.
    }
  };
  return [useMemo(() => parseRoute(hash), [hash]), navigate];
}
