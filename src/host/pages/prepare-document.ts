import type { HeaderMap } from '../../protocol/network.ts';
import { withoutHeaders } from '../network/headers.ts';

/** Each would keep the page out of its frame, or the driver out of the page. */
const OBSTRUCTIVE_HEADERS =
  /^(x-frame-options|content-security-policy(-report-only)?|cross-origin-(opener|embedder)-policy|origin-agent-cluster)$/i;

export function allowFraming(headers: HeaderMap): HeaderMap {
  return withoutHeaders(headers, OBSTRUCTIVE_HEADERS);
}

const COMMENTS = String.raw`(?:\s|<!--[^]*?-->)*`;
const opening = (name: string): string =>
  String.raw`(?:${COMMENTS}<${name}(?=[\s>])(?:"[^"]*"|'[^']*'|[^>"'])*>)?`;

/** All that may come before a document's first script: a byte-order mark, a doctype, `<html>` and `<head>`. */
const PROLOGUE = new RegExp(
  `^(?:\xEF\xBB\xBF)?${[String.raw`\?xml`, '!doctype', 'html', 'head'].map(opening).join('')}`,
  'i',
);

/** Makes `script` the first to run. `html` holds one character per byte, so any ASCII-based encoding survives. */
export function injectScript(html: string, script: string): string {
  const end = PROLOGUE.exec(html)![0].length;
  return `${html.slice(0, end)}<script>${script}</script>${html.slice(end)}`;
}

export function looksLikeHtml(body: Buffer): boolean {
  return /<(!doctype html|html|head|body|div|p|h[1-6]|span|a|script)[\s>]/i.test(
    body.toString('latin1', 0, 4096),
  );
}
