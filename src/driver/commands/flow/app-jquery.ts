import { isElement } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { isFunction } from '../../values.ts';

/** Elements reach callbacks in the app's own jQuery when it has one, so that its plugins and data are there. */
export function inAppJquery({ frames }: Driver, subject: unknown): unknown {
  if (!isElement(subject) || !frames.readableAppDocument) return subject;
  const appJquery: unknown = Reflect.get(frames.appWindow, '$');
  const isJqueryItself = isFunction(appJquery) && Reflect.get(appJquery, 'fn')?.jquery;
  return isJqueryItself ? appJquery(subject) : subject;
}
