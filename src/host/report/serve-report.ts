import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import type { ReportData, SourceLocation } from '../../protocol/report.ts';
import { messageOf } from '../errors/user-error.ts';
import { reviewRoutes } from '../review/review-routes.ts';
import { startServer } from '../server/start-server.ts';
import { latestReport } from './latest-report.ts';
import { openInEditor } from './open-in-editor.ts';
import { renderReportPage } from './report-page.ts';
import { serveReportFile } from './serve-report-file.ts';

export interface ServeOptions {
  reportFolder: string;
  projectRoot: string;
  /** Any free port if null. */
  port: number | null;
}

type ApiRoutes = Record<string, (body: unknown) => Promise<unknown>>;

const SAFETY_HEADERS = {
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

function apiRoutes({ projectRoot, reportFolder }: ServeOptions, { review }: ReportData): ApiRoutes {
  return {
    ...reviewRoutes({ projectRoot, reportFolder, review }),
    'open-in-editor': (location) => openInEditor(projectRoot, location as SourceLocation),
  };
}

function answerText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
}

/** Browsers name the origin of every request that may change something. */
function hasOwnOrigin({ method, headers: { origin, host } }: IncomingMessage): boolean {
  return origin === undefined ? method === 'GET' || method === 'HEAD' : origin === `http://${host}`;
}

async function answerCall(
  routes: ApiRoutes,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!Object.hasOwn(routes, name)) return answerText(response, 404, 'Not Found');
  if (request.method !== 'POST') return answerText(response, 405, 'Only POST is allowed here.');
  try {
    const answer = JSON.stringify((await routes[name]!(await json(request))) ?? null);
    response.writeHead(200, { 'content-type': 'application/json' }).end(answer);
  } catch (error) {
    answerText(response, 400, messageOf(error));
  }
}

/**
 * Serves a report's data inside this installation's own page, so no script of the folder ever runs.
 * Resolves with its URL, whose first segment is the token.
 */
export async function serveReport(options: ServeOptions): Promise<string> {
  const { reportFolder, port } = options;
  let report = await latestReport(reportFolder);
  let routes = apiRoutes(options, report);
  const server = await startServer(port);
  const base = `/${server.token}/`;

  /** Loading the page again shows the newest run. The routes remember approvals, so they last as long as their run. */
  async function refresh(): Promise<void> {
    const latest = await latestReport(reportFolder);
    if (!isDeepStrictEqual(latest, report)) routes = apiRoutes(options, latest);
    report = latest;
  }

  server.route('/', (request, response) => {
    if (`${request.url}/` === base) response.writeHead(302, { location: base }).end();
    else answerText(response, 403, 'Open the whole address that `leyland report` printed.');
  });
  server.route(base, async (request, response) => {
    for (const [name, value] of Object.entries(SAFETY_HEADERS)) response.setHeader(name, value);
    if (!hasOwnOrigin(request)) return answerText(response, 403, 'This server answers only its own page.');
    // No file of a report has a name that needs escaping, so none is decoded.
    const name = request.url!.slice(base.length).replace(/\?.*/, '');
    if (name.startsWith('api/')) return answerCall(routes, name.slice('api/'.length), request, response);
    if (name === '' || name === 'index.html') {
      await refresh();
      const page = await renderReportPage({ ...report, isServed: true });
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
    } else if (!(await serveReportFile(reportFolder, name, request, response))) {
      answerText(response, 404, 'Not Found');
    }
  });
  return `${server.origin}${base}`;
}
