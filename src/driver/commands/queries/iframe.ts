import { describeElement } from '../../dom/describe.ts';
import { ensureSubjectType } from '../../dom/ensure.ts';
import { wrap } from '../../dom/jquery.ts';
import type { Driver } from '../../driver.ts';
import { CommandError } from '../../errors/command-error.ts';
import type { Command } from '../../queue/command.ts';
import { captureWithin, findIn, scopeOfSubject } from './scope.ts';
import { type QueryOptions, startQuery } from './start-query.ts';

const FRAMES = 'iframe, frame';

function failure(problem: string): CommandError {
  return new CommandError(`\`cy.iframe()\` ${problem}`);
}

function onlyFrame(candidates: JQuery, selector: string): HTMLIFrameElement {
  const [frame] = candidates;
  if (!frame) throw new CommandError(`Expected to find element: \`${selector}\`, but never found it.`);
  if (candidates.length > 1)
    throw failure(`needs one frame, but got ${candidates.length}. Narrow the selector.`);
  if (!frame.matches(FRAMES))
    throw failure(`needs an <iframe>, but got \`${describeElement(frame, 'short')}\`.`);
  return frame as HTMLIFrameElement;
}

/** A frame shows an empty, complete document until the one that it asked for starts to arrive. */
function showsPlaceholder(frame: HTMLIFrameElement, content: Document): boolean {
  const expectsDocument = frame.hasAttribute('srcdoc') || /^(?!about:|javascript:)./.test(frame.src);
  return expectsDocument && content.URL === 'about:blank';
}

function loadedBody(frame: HTMLIFrameElement): HTMLElement {
  const content = frame.contentDocument;
  const name = `\`${describeElement(frame, 'short')}\``;
  if (!content) {
    throw failure(
      `cannot reach into ${name}, which is sandboxed or from another origin. Serve it from the page's origin, or set \`chromeWebSecurity: false\`.`,
    );
  }
  if (content.readyState !== 'complete' || !content.body || showsPlaceholder(frame, content)) {
    throw failure(`failed because ${name} has not finished loading.`);
  }
  return content.body;
}

/** `cy.iframe(selector)` and `cy.get(selector).iframe()` yield the body of a frame once it has loaded. */
export function addIframe(driver: Driver): void {
  driver.commands.addQuery(
    'iframe',
    function (this: Command, first?: string | QueryOptions, second?: QueryOptions) {
      const [selector, options] = typeof first === 'string' ? [first, second] : [undefined, first ?? second];
      const report = startQuery(driver, this, 'iframe', options ?? {});
      const within = captureWithin(driver);

      return (subject: unknown) => {
        ensureSubjectType(driver, subject, ['optional', 'element', 'window', 'document'], 'iframe');
        const given = scopeOfSubject(subject);
        const scope = given ?? within() ?? wrap(driver.frames.appDocument);
        const candidates = given && !selector ? given : findIn(scope, selector ?? FRAMES);
        return report(wrap(loadedBody(onlyFrame(candidates, selector ?? 'iframe'))));
      };
    },
  );
}
