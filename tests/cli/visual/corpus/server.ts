import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { type Case, htmlOf, pageOf } from './case.ts';

/** One pixel that is red, then blue, for a tenth of a second each, without end. */
const BLINKING_GIF = Buffer.from(
  '47494638396101000100800000ff00000000ff21ff0b4e45545343415045322e300301000000' +
    '21f904000a0000002c0000000001000100000202440100' +
    '21f904000a0000002c00000000010001000002024c01003b',
  'hex',
);

const svg = (content: string): [string, string] => [
  'image/svg+xml',
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="24">${content}</svg>`,
];

function iconFont(): Buffer {
  const cwd = join(import.meta.dirname, '../../../../node_modules/playwright-core');
  return readFileSync(globSync('**/codicon*.ttf', { cwd, absolute: true })[0]!);
}

function answer(path: string, cases: Case[]): [type: string, body: string | Buffer] {
  const [, kind = '', name = ''] = path.split('/');
  if (kind === 'before' || kind === 'after') return ['text/html', htmlOf(pageOf(cases[Number(name)]!, kind))];
  if (kind === 'image') return svg(`<rect width="40" height="24" fill="#${name.slice(0, 6)}"/>`);
  if (kind === 'spinner.svg')
    return svg(
      '<rect width="9" height="24"><animate attributeName="x" values="0;30" dur="1s" repeatCount="indefinite"/></rect>',
    );
  if (kind === 'blink.gif') return ['image/gif', BLINKING_GIF];
  if (kind === 'clip.webm') return ['video/webm', readFileSync(join(import.meta.dirname, kind))];
  if (kind === 'font.ttf') return ['font/ttf', iconFont()];
  if (kind === 'late.css') return ['text/css', '.title { color: green }'];
  return ['text/plain', 'Loaded'];
}

/** Serves `/before/N` and `/after/N` for each case, and their files, each after its `delay`. */
export async function serveCorpus(cases: Case[]): Promise<{ origin: string; close(): void }> {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
    const [type, body] = answer(pathname, cases);
    const headers = {
      'content-type': type,
      'content-length': Buffer.byteLength(body),
      'accept-ranges': 'bytes',
    };
    setTimeout(() => response.writeHead(200, headers).end(body), Number(searchParams.get('delay')));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
