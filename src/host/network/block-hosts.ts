import picomatch from 'picomatch';
import type { Layer } from './layer.ts';
import { requiredText } from './required-text.ts';

/** Answers 503 for the hosts that the `blockHosts` setting names, as `host` or, off the default port, `host:port`. */
export function blockHostsLayer(patterns: string[], isOwnUrl: (url: string) => boolean): Layer {
  const rules = patterns.map((pattern) => ({ pattern, matches: picomatch(pattern) }));
  return {
    filters: patterns.map((pattern) => ({ urlPart: requiredText(pattern) })),
    handle({ request }) {
      const { host } = new URL(request.url);
      const rule = rules.find(({ matches }) => matches(host));
      if (!rule || isOwnUrl(request.url)) return undefined;
      return {
        status: 503,
        headers: { 'x-cypress-matched-blocked-host': rule.pattern },
        body: Buffer.alloc(0),
      };
    },
  };
}
