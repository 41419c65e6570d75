const HAS_PROTOCOL = /^https?:\/\//;
const STARTS_WITH_HOST = /^(www|localhost|0\.0\.0\.0|127\.0\.0\.1)/;

export function isAbsoluteUrl(url: string): boolean {
  return HAS_PROTOCOL.test(url);
}

/** `localhost:3000/a` and `shop.example.com` are URLs; `example.com` and `page.html` are paths. */
export function addProtocol(url: string): string {
  if (isAbsoluteUrl(url)) return url;
  const labels = url.includes('..') ? 0 : url.split('/')[0]!.split('.').length;
  return STARTS_WITH_HOST.test(url) || labels === 3 || labels === 4 ? `http://${url}` : url;
}

/** Unlike URL resolution, this keeps the whole path of the base, even for a path that starts with a slash. */
export function joinBaseUrl(baseUrl: string, path: string): string {
  if (isAbsoluteUrl(path)) return path;
  if (path === '' && baseUrl.includes('?')) return baseUrl;
  return `${baseUrl.replace(/\/+$/, '')}/${path.replace(/^\/+/, '')}`;
}

/** Parameters that the URL already has keep their place and take the new value. */
export function withQuery(url: URL, parameters: Record<string, unknown>): URL {
  const merged = { ...Object.fromEntries(url.searchParams), ...parameters };
  const pairs = Object.entries(merged).map((pair) =>
    pair.map((part) => encodeURIComponent(String(part ?? ''))),
  );
  return Object.assign(new URL(url), { search: pairs.map((pair) => pair.join('=')).join('&') });
}

export function withoutHash(url: string): string {
  return url.replace(/#.*/s, '');
}
