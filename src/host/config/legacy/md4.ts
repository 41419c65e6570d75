import crypto from 'node:crypto';

/**
 * webpack 4 names modules by MD4, which Node's OpenSSL no longer offers; Cypress turned it back on up to version 12.
 * Any hash will do for those names, so MD5 stands in.
 */
export function provideMd4(): void {
  const { createHash } = crypto;
  try {
    createHash('md4');
  } catch {
    crypto.createHash = (algorithm, options) => createHash(algorithm === 'md4' ? 'md5' : algorithm, options);
  }
}
