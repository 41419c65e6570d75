import { createHash } from 'node:crypto';
import { ASSET_PATH } from '../../protocol/rpc.ts';
import { PAGE_DATA_ID, PAGE_ROOT_ID } from '../../protocol/ui-page.ts';
import { readAsset } from '../server/assets.ts';
import { escapeHtml, scriptLiteral } from '../server/html-text.ts';

export interface UiPage {
  /** `report` for `src/ui/report/report.entry.tsx`. */
  entry: string;
  title: string;
  data: unknown;
  /** Shown where scripts may not run, as in some CI systems' viewers. */
  plainText?: string;
}

interface InlineBundle {
  script: Buffer;
  policy: string;
}

const bundles = new Map<string, Promise<InlineBundle>>();

const DATA_START = `<script type="application/json" id="${PAGE_DATA_ID}">`;

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-1 0 20 20"><path fill="#2a9d5c" d="M9 0c3.6 4.6 5.6 8.8 5.6 12.2 0 2.7-1.9 4.4-4.7 4.8V20H8.1v-3c-2.8-.4-4.7-2.1-4.7-4.8C3.4 8.8 5.4 4.6 9 0Z"/></svg>',
)}`;

/** Replays inherit it, so a recorded page can neither run a script nor reach the network. */
function securityPolicy(script: Buffer): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'self' file:`,
    "style-src 'unsafe-inline' data: blob:",
    "img-src 'self' file: data: blob:",
    "media-src 'self' file: data: blob:",
    'font-src data: blob:',
    "connect-src 'self'",
    "form-action 'none'",
  ].join('; ');
}

async function readBundle(entry: string): Promise<InlineBundle> {
  const bundle = await readAsset(`${ASSET_PATH}${entry}.js`);
  if (!bundle) throw new Error(`Leyland's installation lacks dist/browser/${entry}.js.`);
  const script = typeof bundle.body === 'string' ? Buffer.from(bundle.body) : bundle.body;
  return { script, policy: securityPolicy(script) };
}

/** One HTML file that holds a bundle of the UI and its data, and so opens from disk. */
export async function renderUiPage({ entry, title, data, plainText = title }: UiPage): Promise<Buffer> {
  if (!bundles.has(entry)) bundles.set(entry, readBundle(entry));
  const { script, policy } = await bundles.get(entry)!;
  const start = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="same-origin">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="${ICON}">
</head>
<body>
<div id="${PAGE_ROOT_ID}"><pre>${escapeHtml(plainText)}</pre></div>
${DATA_START}${scriptLiteral(data)}</script>
<script>`;
  return Buffer.concat([Buffer.from(start), script, Buffer.from('</script>\n</body>\n</html>\n')]);
}

/** Reads a page's data without running anything in it. Throws if it holds none. */
export function readUiPageData(html: string): unknown {
  const start = html.indexOf(DATA_START);
  const end = html.indexOf('</script>', start);
  if (start < 0 || end < 0) throw new Error('It is not a page that Leyland wrote, or it is cut short.');
  return JSON.parse(html.slice(start + DATA_START.length, end));
}
