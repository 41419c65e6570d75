import { minimatch } from 'minimatch';
import type { RouteMatcher, TextPattern } from '../../../protocol/network.ts';
import type { OutgoingRequest, RequestFilter } from '../layer.ts';
import { requiredText } from '../required-text.ts';

type Candidate = Pick<OutgoingRequest, 'url' | 'method' | 'headers' | 'resourceType'>;

/** URLs are not file paths: on Windows too, a backslash escapes. */
const GLOB_OPTIONS = { matchBase: true, platform: 'linux' } as const;

function matchesText(pattern: TextPattern | undefined, text = ''): boolean {
  if (pattern === undefined) return true;
  if (typeof pattern !== 'string') return new RegExp(pattern.source, pattern.flags).test(text);
  return text === pattern || minimatch(text, pattern, GLOB_OPTIONS);
}

/** A pattern may describe the whole URL or its path, and may leave out the path's first slash. */
function matchesUrl(pattern: TextPattern | undefined, url: string, path: string): boolean {
  if (matchesText(pattern, url) || matchesText(pattern, path)) return true;
  return typeof pattern === 'string' && !pattern.startsWith('/') && matchesText(`/${pattern}`, path);
}

function matchesEach(
  patterns: Record<string, TextPattern> | undefined,
  valueOf: (key: string) => string | undefined,
): boolean {
  return Object.entries(patterns ?? {}).every(([key, pattern]) => matchesText(pattern, valueOf(key)));
}

function basicCredentials(authorization = ''): Record<string, string> {
  const encoded = /^basic (\S+)/i.exec(authorization)?.[1] ?? '';
  const [username = '', ...password] = Buffer.from(encoded, 'base64').toString().split(':');
  return { username, password: password.join(':') };
}

function matchesMethod(pattern: TextPattern | undefined, method: string): boolean {
  return typeof pattern === 'string'
    ? matchesText(pattern.toLowerCase(), method.toLowerCase())
    : matchesText(pattern, method);
}

export function matchesRoute(matcher: RouteMatcher, request: Candidate): boolean {
  const url = new URL(request.url);
  // `search` is empty for a URL that ends in a bare question mark.
  const path = url.pathname + (url.search || (request.url.endsWith('?') ? '?' : ''));
  const isHttps = url.protocol === 'https:';
  const port = Number(url.port || (isHttps ? 443 : 80));
  return (
    matchesMethod(matcher.method, request.method) &&
    matchesUrl(matcher.url, request.url, path) &&
    matchesText(matcher.hostname, url.hostname) &&
    matchesText(matcher.path, path) &&
    matchesText(matcher.pathname, url.pathname) &&
    matchesText(matcher.resourceType, request.resourceType) &&
    matchesEach(matcher.query, (name) => url.searchParams.getAll(name).join(',')) &&
    matchesEach(matcher.headers, (name) => (name === 'host' ? url.host : request.headers[name])) &&
    matchesEach(matcher.auth, (part) => basicCredentials(request.headers.authorization)[part]) &&
    (matcher.https ?? isHttps) === isHttps &&
    [matcher.port ?? port].flat().includes(port)
  );
}

/** Lets the browser pass most other requests without asking the host. */
export function filterFor({ url, path, pathname, hostname }: RouteMatcher): RequestFilter {
  const globs = [url, path, pathname, hostname].filter((pattern) => typeof pattern === 'string');
  return { urlPart: globs.map(requiredText).find(Boolean) };
}
