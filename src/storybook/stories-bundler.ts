import { randomUUID } from 'node:crypto';
import { scriptLiteral } from '../host/server/html-text.ts';
import { ASSET_PATH } from '../protocol/rpc.ts';
import type { SpecFile } from '../protocol/spec.ts';
import type { StoriesPlan } from '../protocol/stories.ts';
import type { Bundler } from '../host/bundlers/bundler.ts';
import type { Server } from '../host/server/server.ts';

function frameDocument(plan: StoriesPlan): string {
  return `<!doctype html><meta charset="utf-8"><script>
parent.Cypress.onSpecWindow(window, [() => parent.Cypress.defineStoryTests(${scriptLiteral(plan)})]);
</script>`;
}

/** There is nothing to compile: a spec is its list of stories, from which the driver makes the tests. */
export function createStoriesBundler(server: Server, planOf: (spec: SpecFile) => StoriesPlan): Bundler {
  return {
    async prepare(spec) {
      const frameUrl = `${ASSET_PATH}specs/${randomUUID()}/frame.html`;
      server.route(frameUrl, (_request, response) => {
        const headers = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' };
        response.writeHead(200, headers).end(frameDocument(planOf(spec)));
      });
      return { frameUrl };
    },
    isOwnPath: () => false,
    sourceMapOf: async () => undefined,
    close: async () => {},
  };
}
