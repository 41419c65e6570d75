export function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}

export function textToBase64Url(text: string): string {
  return toBase64(new TextEncoder().encode(text))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** Undefined if it is not base64, or not of UTF-8. */
export function textFromBase64(base64: string): string | undefined {
  try {
    const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A whole word, and no part of a JWT or of a file's name. */
const BASE64_WORD = /(?<![\w+/.-])[\w+/-]{8,8192}={0,2}(?![\w+/=-]|\.\w)/g;

/** Changes the texts that stand in this one as base64, of either alphabet. */
export function rewriteBase64(text: string, change: (plain: string) => string): string {
  return text.replace(BASE64_WORD, (word) => {
    // Decoding every word of a long text would be slow.
    const plain = /.[A-Z\d]/.test(word) ? textFromBase64(word) : undefined;
    const changed = plain && change(plain);
    if (!changed || changed === plain) return word;
    return /[-_]/.test(word) ? textToBase64Url(changed) : toBase64(new TextEncoder().encode(changed));
  });
}
