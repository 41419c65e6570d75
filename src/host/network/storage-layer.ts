import { STORAGE_PAGE_PATH } from '../../protocol/network.ts';
import type { Layer } from './layer.ts';

const STORAGE_PAGE = `<!doctype html><script>
onmessage = ({ data, source, ports }) => {
  if (source !== top) return;
  for (const [kind, items] of Object.entries(data)) {
    window[kind].clear();
    for (const [key, value] of Object.entries(items)) window[kind].setItem(key, value);
  }
  ports[0].postMessage({ localStorage: { ...localStorage }, sessionStorage: { ...sessionStorage } });
};
</script>`;

/** Notes the origins that may have stored something, and serves the page through which the driver reaches them. */
export function storageLayer(visitedOrigins: Set<string>): Layer {
  return {
    filters: [{ resourceType: 'document' }],
    handle({ request }) {
      if (request.resourceType !== 'document') return undefined;
      const { origin, pathname } = new URL(request.url);
      if (pathname === STORAGE_PAGE_PATH) {
        return { status: 200, headers: { 'content-type': 'text/html' }, body: Buffer.from(STORAGE_PAGE) };
      }
      if (origin.startsWith('http')) visitedOrigins.add(origin);
      return undefined;
    },
  };
}
