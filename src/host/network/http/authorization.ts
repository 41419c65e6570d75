import { createHash, randomBytes } from 'node:crypto';
import type { HttpRequest } from '../../../protocol/network.ts';

type Auth = NonNullable<HttpRequest['auth']>;

export function plainAuthorization({ bearer, username = '', password = '' }: Auth): string {
  if (bearer !== undefined) return `Bearer ${bearer}`;
  return `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`;
}

/** RFC 7616. */
function digestAuthorization(
  { username = '', password = '' }: Auth,
  challenge: string,
  method: string,
  url: URL,
): string {
  const fields = [...challenge.matchAll(/([\w-]+)=(?:"([^"]*)"|([\w-]+))/g)];
  const {
    realm = '',
    nonce = '',
    qop,
    opaque,
    algorithm = 'MD5',
  } = Object.fromEntries(fields.map(([, name, quoted, bare]) => [name, quoted ?? bare])) as Record<
    string,
    string | undefined
  >;
  const hash = (...parts: string[]): string =>
    createHash(/^sha-256/i.test(algorithm) ? 'sha256' : 'md5')
      .update(parts.join(':'))
      .digest('hex');

  const uri = url.pathname + url.search;
  const cnonce = randomBytes(16).toString('hex');
  const nc = '00000001';
  const secret = hash(username, realm, password);
  const key = /-sess$/i.test(algorithm) ? hash(secret, nonce, cnonce) : secret;
  const response = hash(key, nonce, ...(qop ? [nc, cnonce, 'auth'] : []), hash(method, uri));
  const quoted = Object.entries({ username, realm, nonce, uri, response, opaque, cnonce: qop && cnonce })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return `Digest ${[...quoted, `algorithm=${algorithm}`, ...(qop ? ['qop=auth', `nc=${nc}`] : [])].join(', ')}`;
}

/** The answer to a 401's `www-authenticate` header. */
export function answerChallenge(auth: Auth, challenge: string, method: string, url: URL): string {
  return /^digest /i.test(challenge)
    ? digestAuthorization(auth, challenge, method, url)
    : plainAuthorization(auth);
}
