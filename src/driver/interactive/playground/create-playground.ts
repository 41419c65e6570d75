import { printQuery, stringLiteral } from '../../../protocol/element-query.ts';
import type { Playground, QueryMatch } from '../../../protocol/live-runner.ts';
import type { Point } from '../../../protocol/runner-rpc.ts';
import { bestQuery } from '../../best-query/best-query.ts';
import type { Driver } from '../../driver.ts';
import { boxOf, elementAt, scrollAround } from './page-geometry.ts';
import { tryQuery } from './try-query.ts';

export type CreatePlayground = (currentDriver: () => Driver | undefined) => Playground;

/** The members of `Cypress.ElementSelector` that tell what the project prefers. */
interface ElementSelector {
  isCustomized(): boolean;
  getSelector(element: Element): string;
}

const MOST_BOXES = 200;

const TEST_ID = '[data-cy], [data-test], [data-testid], [data-qa]';

/** Who points at a button's icon or text means the button. */
const meantElement = (element: Element): Element =>
  (!element.matches(TEST_ID) && element.closest('button, a[href], [role=button]')) || element;

function queryFor(element: Element, { Cypress, frames }: Driver): string {
  const selector = (Cypress.ElementSelector ?? Cypress.SelectorPlayground) as ElementSelector;
  const best = bestQuery(element, { document: frames.appDocument });
  if (!selector.isCustomized()) return printQuery(best);
  // A selector reaches into no shadow root or frame, so the way there stays.
  const way = best.slice(0, best.findLastIndex(({ by }) => by === 'shadow' || by === 'iframe') + 1);
  return printQuery([...way, { by: 'css', selector: selector.getSelector(element) }]);
}

function attempt(query: string, work: () => QueryMatch): QueryMatch {
  try {
    return work();
  } catch (error) {
    const [problem = ''] = String((error as Error | undefined)?.message ?? error).split('\n');
    return { query, count: 0, boxes: [], problem };
  }
}

export const createPlayground: CreatePlayground = (currentDriver) => {
  const pointedAt = (point: Point): Element | undefined => {
    const appDocument = currentDriver()?.frames.readableAppDocument;
    return appDocument && elementAt(appDocument, point);
  };

  function match(text: string): QueryMatch {
    const query = /^\s*cy\s*\./.test(text) ? text.trim() : `cy.get(${stringLiteral(text.trim())})`;
    return attempt(query, () => {
      const driver = currentDriver();
      if (!driver) throw new Error('There is no app to search.');
      const { appDocument } = driver.frames;
      const elements = tryQuery(driver, query);
      return {
        query,
        count: elements.length,
        boxes: elements.slice(0, MOST_BOXES).map((element) => boxOf(element, appDocument)),
      };
    });
  }

  return {
    match,
    pick(point) {
      const element = pointedAt(point);
      return element && attempt('', () => match(queryFor(meantElement(element), currentDriver()!)));
    },
    scroll(point, distance) {
      const element = pointedAt(point);
      if (element) scrollAround(element, distance);
    },
  };
};
