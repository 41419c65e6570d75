import { ancestorsOf, deepElementFromPoint } from '../../dom/tree.ts';
import { isAttached } from '../../dom/types.ts';
import type { ActionTarget } from '../actionability/when-actionable.ts';
import { focusByPointer } from '../focus/focus-by-pointer.ts';
import { heldModifiers, type ModifierState } from '../keyboard/modifiers.ts';
import { commonAncestor, moveCursor } from './cursor.ts';
import { firePointerEvent, type PointerEventType } from './pointer-events.ts';

/** Modifier keys to hold for one gesture, on top of those that `.type()` left down. Only `true` values belong here. */
export type GestureKeys = Partial<ModifierState>;

const CONTROLS = new Set(['button', 'input', 'select', 'textarea', 'optgroup', 'option', 'fieldset']);
const LEFT_DOWN = { button: 0, buttons: 1 };
const LEFT_UP = { button: 0, buttons: 0 };
const RIGHT = { button: 2, buttons: 2 };

function isDisabled(element: Element | undefined): boolean {
  return Boolean((element as HTMLButtonElement | undefined)?.disabled);
}

function controlAround(element: Element): Element | undefined {
  return ancestorsOf(element).find((ancestor) => CONTROLS.has(ancestor.localName));
}

/** The steps of one gesture. The page may change under the cursor at each, so each looks anew at what is there. */
class Gesture {
  readonly #target: ActionTarget;
  readonly #keys: ModifierState;

  constructor(target: ActionTarget, keys: GestureKeys) {
    this.#target = target;
    this.#keys = heldModifiers();
    this.#hover();
    this.#keys = { ...this.#keys, ...keys };
  }

  click(count: number): void {
    const pressed = this.#press({ ...LEFT_DOWN, detail: count });
    const released = this.#release({ ...LEFT_UP, detail: count }, pressed.withMouseEvents);
    const details = { ...LEFT_UP, detail: count };
    if (this.#target.forced) {
      this.#fire(this.#target.element, 'click', details);
      return;
    }
    if (!isAttached(pressed.element) || !isAttached(released)) return;
    if (isDisabled(controlAround(released) ?? controlAround(pressed.element))) return;
    const clicked = commonAncestor(pressed.element, released) ?? pressed.element;
    this.#hover();
    this.#fireIfEnabled(clicked, 'click', details);
  }

  doubleClick(): void {
    this.click(1);
    this.click(2);
    this.#fireIfEnabled(this.#hover(), 'dblclick', { ...LEFT_UP, detail: 2 });
  }

  rightClick(): void {
    const { withMouseEvents } = this.#press({ ...RIGHT, detail: 1 });
    this.#fireIfEnabled(this.#hover(), 'contextmenu', RIGHT);
    this.#release({ ...RIGHT, detail: 1 }, withMouseEvents);
  }

  #underCursor(): Element {
    const { element, hit, point, forced } = this.#target;
    return forced ? element : (deepElementFromPoint(element.ownerDocument, point.x, point.y) ?? hit);
  }

  #hover(): Element {
    const element = this.#underCursor();
    return moveCursor(element, this.#target.point, this.#keys) ? this.#underCursor() : element;
  }

  /** Cancelling `pointerdown` suppresses `mousedown` and `mouseup`, but not `click`. */
  #press(details: MouseEventInit): { element: Element; withMouseEvents: boolean } {
    const element = this.#hover();
    const withMouseEvents = this.#fire(element, 'pointerdown', { ...details, detail: 0, pressure: 0.5 });
    const movesFocus =
      withMouseEvents && isAttached(element) && this.#fireIfEnabled(element, 'mousedown', details);
    if (movesFocus && isAttached(element)) focusByPointer(element);
    return { element, withMouseEvents };
  }

  #release(details: MouseEventInit, withMouseEvents: boolean): Element {
    const element = this.#hover();
    this.#fire(element, 'pointerup', { ...details, detail: 0, pressure: 0.5 });
    if (withMouseEvents && isAttached(element)) this.#fireIfEnabled(element, 'mouseup', details);
    return element;
  }

  #fire(element: Element, type: PointerEventType, details: PointerEventInit): boolean {
    return firePointerEvent(element, type, this.#target.point, { ...this.#keys, ...details });
  }

  #fireIfEnabled(element: Element, type: PointerEventType, details: MouseEventInit): boolean {
    return isDisabled(element) || this.#fire(element, type, details);
  }
}

/** Each gesture moves to the target and fires all of its events synchronously. */
export const mouse = {
  click: (target: ActionTarget, keys: GestureKeys = {}): void => new Gesture(target, keys).click(1),
  dblclick: (target: ActionTarget, keys: GestureKeys = {}): void => new Gesture(target, keys).doubleClick(),
  rightclick: (target: ActionTarget, keys: GestureKeys = {}): void => new Gesture(target, keys).rightClick(),
};
