import { isAtLeast } from '../../protocol/version.ts';
import type { Project } from '../config/project.ts';
import type { IncomingResponse } from '../network/layer.ts';
import { injectScript } from './prepare-document.ts';

/** Before version 14, Cypress always let a test move between the subdomains of its site. */
export function sharesSubdomains({ config, cypressVersion, cypressVersionIsDeclared }: Project): boolean {
  return (
    config.injectDocumentDomain === true || (cypressVersionIsDeclared && !isAtLeast(cypressVersion, '14'))
  );
}

/** Makes an HTML document reachable from those of its domain's other subdomains that are treated alike. */
export async function relaxOrigin(url: string, response: IncomingResponse): Promise<void> {
  const { hostname } = new URL(url);
  if (!response.body || !/[a-z].*\.|\..*[a-z]/.test(hostname)) return;
  const { domainOf } = await import('./site.ts');
  const script = `document.domain = ${JSON.stringify(domainOf(new URL(url)))}; document.currentScript.remove()`;
  response.headers['origin-agent-cluster'] = '?0';
  response.body = Buffer.from(injectScript(response.body.toString('latin1'), script), 'latin1');
}
