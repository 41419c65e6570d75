import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { SpecFile } from '../../protocol/spec.ts';
import type { Project } from '../config/project.ts';
import { UserError } from '../errors/user-error.ts';
import { decodeText } from '../files/read-text.ts';
import type { RequestHandler, Server } from '../server/server.ts';

const FRAME_FOLDER = '/__cypress/iframes/';

const DEFAULT_INDEX_FILE = 'cypress/support/component-index.html';

const DEFAULT_INDEX = `<!DOCTYPE html>
<html><head><meta charset="utf-8"></head><body><div data-cy-root></div></body></html>`;

/** Where a component spec's document lies in Cypress. Components read it from `location`. */
export function componentFrameUrl(spec: SpecFile): string {
  return `${FRAME_FOLDER}index.html?specPath=${encodeURIComponent(spec.absolute).replaceAll('%2F', '/')}`;
}

/**
 * Serves component frames, and hands what they request by a relative URL to the dev server.
 * @param base The dev server's public path, with a slash at its end.
 */
export function routeComponentFrames(
  server: Server,
  base: string,
  devServer: RequestHandler,
  documentOf: (specPath: string) => Promise<string>,
): void {
  server.route(FRAME_FOLDER, async (request, response) => {
    const url = request.url ?? '';
    const specPath = new URL(url, server.origin).searchParams.get('specPath');
    if (specPath === null) {
      request.url = base + url.slice(FRAME_FOLDER.length);
      return devServer(request, response);
    }
    const html = await documentOf(specPath);
    response
      .writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' })
      .end(html);
  });
}

/** The project's component-index.html, or a plain one if it has none and names none. */
export async function readIndexHtml({ root, config }: Project): Promise<string> {
  const file = resolve(root, config.indexHtmlFile);
  try {
    return decodeText(await readFile(file));
  } catch {
    if (file === resolve(root, DEFAULT_INDEX_FILE)) return DEFAULT_INDEX;
    throw new UserError(
      `\`indexHtmlFile\` is ${file}, which cannot be read. Create it, or correct the setting.`,
    );
  }
}

export function appendToBody(html: string, markup: string): string {
  const end = html.toLowerCase().lastIndexOf('</body>');
  return end === -1 ? html + markup : html.slice(0, end) + markup + html.slice(end);
}
