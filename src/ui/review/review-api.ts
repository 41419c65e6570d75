import { useEffect, useState } from 'react';
import type { Api } from '../../protocol/report.ts';
import type { ReviewApi } from '../../protocol/review.ts';

type Name = keyof ReviewApi;
type Request<Route extends Name> = Parameters<ReviewApi[Route]>[0];
type Answer<Route extends Name> = ReturnType<ReviewApi[Route]>;

export function call<Route extends Name>(
  api: Api,
  name: Route,
  request: Request<Route>,
): Promise<Answer<Route>> {
  return api(name, request) as Promise<Answer<Route>>;
}

/** Asks whenever the request changes. With no server or no request, nothing is asked. */
export function useAnswer<Route extends Name>(
  api: Api | undefined,
  name: Route,
  request: Request<Route> | undefined,
): { answer?: Answer<Route>; error?: string } {
  const key = JSON.stringify(request);
  const [latest, setLatest] = useState<{ key: string; answer?: Answer<Route>; error?: string }>();
  useEffect(() => {
    if (!api || !request) return;
    let isWanted = true;
    call(api, name, request).then(
      (answer) => isWanted && setLatest({ key, answer }),
      (error: Error) => isWanted && setLatest({ key, error: error.message }),
    );
    return () => void (isWanted = false);
  }, [api, name, key]);
  return latest && latest.key === key ? latest : {};
}
