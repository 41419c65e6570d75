import type { VisitAnswer } from '../../../protocol/pages.ts';
import type { VisitPlan } from './visit-options.ts';

export interface VisitProblem {
  explanation: string;
  isWorthRetrying: boolean;
}

/** Why this answer does not make a successful visit, if it does not. */
export function findProblem(answer: VisitAnswer, plan: VisitPlan): VisitProblem | undefined {
  if ('networkError' in answer) {
    return {
      explanation:
        `We attempted to make an http request to this URL but the request failed without a response:\n\n` +
        `  > ${answer.networkError}\n\nCheck that the server is running and can be reached.`,
      isWorthRetrying: plan.retryOnNetworkFailure && !/redirect/i.test(answer.networkError),
    };
  }

  const { status, statusText, contentType, redirects, filePath } = answer;
  if (plan.failOnStatusCode && (status < 200 || status >= 400)) {
    const paragraphs = [
      filePath
        ? `We failed looking for this file at the path: ${filePath}`
        : 'The response we received from your web server was:',
      `  > ${status}: ${statusText}`,
      ...(redirects.length > 0
        ? [`It came after these redirects:\n${redirects.map((hop) => `  - ${hop}`).join('\n')}`]
        : []),
      filePath ? 'To visit a server, set `baseUrl`.' : 'To test such a page, pass `failOnStatusCode: false`.',
    ];
    return { explanation: paragraphs.join('\n\n'), isWorthRetrying: plan.retryOnStatusCodeFailure };
  }

  if (contentType === 'text/html') return undefined;
  return {
    explanation:
      `The \`content-type\` of the response was \`${contentType || 'missing'}\`, and only \`text/html\` can be ` +
      'visited. To fetch anything else, use `cy.request()`.',
    isWorthRetrying: false,
  };
}
