const LONGEST = 80;

/** A long value, such as a path's outline, by its start and a hash of all of it. */
export function abridged(value: string): string {
  if (value.length <= LONGEST) return value;
  let hash = 0;
  for (let index = 0; index < value.length; index++)
    hash = (Math.imul(hash, 31) + value.charCodeAt(index)) >>> 0;
  return `${value.slice(0, 22)}…${hash.toString(36)}`;
}

/** Without the origin, whose port changes, and the query, which holds versions and signatures. */
export function steadyUrl(url: string): string {
  if (url.startsWith('blob:')) return 'blob:';
  return abridged(url.startsWith('http') ? (URL.parse(url)?.pathname ?? url) : url);
}
