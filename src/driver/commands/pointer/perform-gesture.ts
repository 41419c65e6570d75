import type { Driver } from '../../driver.ts';
import { whenActionable, type ActionOptions } from '../../input/actionability/when-actionable.ts';
import { mouse, type GestureKeys } from '../../input/pointer/mouse.ts';
import { letPageRespond, PAUSE_MS } from './action.ts';

export type GestureName = keyof typeof mouse;

export interface GestureRequest {
  subject: JQuery;
  index?: number;
  options: ActionOptions;
  keys?: GestureKeys;
}

/** Waits for one element of the subject, clicks it and lets the page respond. Gives the element that was acted on. */
export async function performGesture(
  driver: Driver,
  name: GestureName,
  { subject, index, options, keys }: GestureRequest,
): Promise<HTMLElement> {
  // Cypress counts the pause into the default timeout, and its messages show the sum.
  const timeout = options.timeout ?? driver.config.get('defaultCommandTimeout') + PAUSE_MS;
  const element = await whenActionable(
    driver,
    subject,
    { ...options, timeout },
    (target) => {
      mouse[name](target, keys);
      return target.element;
    },
    { index },
  );
  await letPageRespond(driver);
  return element;
}
