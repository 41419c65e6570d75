import { afterEach, expect, test, vi } from 'vitest';
import { chromiumFlags } from '../../src/host/browser/chromium/flags.ts';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.runIf(process.getuid).each([
  [1000, '', false],
  [1000, '0', false],
  [1000, '1', true],
  [0, '', true],
])('for user %i with LEYLAND_NO_SANDBOX=%s, the sandbox is off: %s', (user, request, isOff) => {
  vi.spyOn(process, 'getuid').mockReturnValue(user);
  vi.stubEnv('LEYLAND_NO_SANDBOX', request);

  expect(chromiumFlags({ headed: false, userAgent: null, webSecurity: true }).includes('--no-sandbox')).toBe(
    isOff,
  );
});
