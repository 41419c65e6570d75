const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`;
const URL_FUNCTION = String.raw`\burl\(\s*(${STRING}|(?:[^\s)\\"']|\\[^])*)\s*\)`;

/** Comments and strings are matched too, so that what looks like a URL inside them is left alone. */
const TOKEN = new RegExp(
  String.raw`/\*[^]*?\*/|${URL_FUNCTION}|(@import\s*|image-set\(\s*|\dx\s*,\s*)?(${STRING})`,
  'gi',
);

/** Long ones are matched apart: a pattern with alternatives runs out of stack on megabytes. */
const LONG_DATA_URL = /(\burl\(\s*["']?data:[^,"'()]*;base64,[\w+/=]+["']?\s*\))/i;

function unquote(text: string): string {
  return (/^["']/.test(text) ? text.slice(1, -1) : text).replaceAll(
    /\\([0-9a-f]{1,6})\s?|\\([^])/gi,
    (_escape, hex: string | undefined, character: string) =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  );
}

/** Replaces each URL that names a file. `data:` URLs and bare fragments stay. */
export function replaceCssUrls(css: string, replace: (url: string) => string): string {
  const replaceToken = (token: string, inFunction?: string, lead?: string, text?: string): string => {
    const url = unquote(inFunction ?? (lead ? text! : ''));
    return /^\s*($|#|data:)/i.test(url) ? token : `${lead ?? ''}url("${replace(url)}")`;
  };
  if (!/url\(|@import|image-set\(/i.test(css)) return css;
  return css
    .split(LONG_DATA_URL)
    .map((part, index) => (index % 2 === 1 ? part : part.replaceAll(TOKEN, replaceToken)))
    .join('');
}
