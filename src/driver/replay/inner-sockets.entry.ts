// The host runs this first in the app's workers and inner frames, which the driver cannot reach in time.
import { type InnerSocketRules, UNRECORDED_SOCKET_BINDING } from '../../protocol/replay.ts';
import { replaySockets, type SocketScope, takeSocket } from './replayed-socket.ts';

declare const rules: InnerSocketRules;

const scope = globalThis as unknown as SocketScope;
const isInner = typeof window === 'undefined' || parent !== top;

if (isInner && scope.WebSocket) {
  const liveRules = rules.live.map((source) => new RegExp(source));
  replaySockets(scope, (url) => {
    if (liveRules.some((rule) => rule.test(url.pathname) || rule.test(url.origin + url.pathname)))
      return 'live';
    const recorded = takeSocket(rules.sockets, url);
    if (!recorded) Reflect.get(scope, UNRECORDED_SOCKET_BINDING)?.(url.href);
    return recorded;
  });
}
