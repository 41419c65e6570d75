import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import type { CdpSession } from '../../../src/host/browser/chromium/cdp-session.ts';
import { OpenRequests } from '../../../src/host/replay/open-requests.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it.each([
  ['Script', 60_000],
  ['Stylesheet', 60_000],
  ['Fetch', 10_000],
])('waits for a %s that does not end for %i ms', async (type, patience) => {
  const page = new EventEmitter();
  const cdp = { on: page.on.bind(page), send: async () => ({}) } as unknown as CdpSession;
  const requests = new OpenRequests(cdp, 60_000);
  const onIdle = vi.fn();

  page.emit('Network.requestWillBeSent', { requestId: '1', loaderId: '1', type });
  const idle = requests.untilIdle().then(onIdle);
  await vi.advanceTimersByTimeAsync(patience - 1);
  expect(onIdle).not.toHaveBeenCalled();

  await vi.advanceTimersByTimeAsync(1);
  await idle;
  expect(onIdle).toHaveBeenCalledWith(2);
});
