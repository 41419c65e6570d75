/** The media type of an image that may be animated; undefined for one that is not. `bytes` has one character a byte. */
export function animatedImageType(bytes: string): string | undefined {
  const head = bytes.slice(0, 64);
  // Each frame of a GIF comes with this block.
  if (head.startsWith('GIF8')) return bytes.split('\x21\xf9\x04', 3).length > 2 ? 'image/gif' : undefined;
  if (head.startsWith('\x89PNG'))
    return bytes.slice(0, bytes.indexOf('IDAT')).includes('acTL') ? 'image/png' : undefined;
  if (head.startsWith('RIFF')) return head.includes('ANIM') ? 'image/webp' : undefined;
  if (head.includes('ftyp')) return head.includes('avis') ? 'image/avif' : undefined;
  return bytes.includes('<svg') && /<animate|<set\b|@keyframes/.test(bytes) ? 'image/svg+xml' : undefined;
}
