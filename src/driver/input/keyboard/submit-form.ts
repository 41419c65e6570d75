import { isTextLike } from '../../dom/traits.ts';

const SUBMIT_BUTTON = 'input[type="submit"], button:not([type="button"], [type="reset"])';

/** Fires `submit` and, unless that is cancelled, sends the form. Constraint validation is skipped. */
export function submitForm(form: HTMLFormElement): void {
  const { Event, HTMLFormElement } = form.ownerDocument.defaultView ?? window;
  if (!form.dispatchEvent(new Event('submit', { bubbles: true, cancelable: true }))) return;
  // A field named "submit" hides the method.
  const submit = typeof form.submit === 'function' ? form.submit : HTMLFormElement.prototype.submit;
  submit.call(form);
}

function defaultButtonOf(form: HTMLFormElement): HTMLButtonElement | null {
  const nested = form.querySelector<HTMLButtonElement>(SUBMIT_BUTTON);
  const id = form.getAttribute('id');
  if (nested || !id) return nested;
  return form.ownerDocument.querySelector(`:is(${SUBMIT_BUTTON})[form="${CSS.escape(id)}"]`);
}

/** What Enter does in a form: clicks its default button, or submits it if it has no button and one field. */
export function submitImplicitly(field: Element): void {
  const form = field.parentElement?.closest('form');
  if (!form) return;
  const button = defaultButtonOf(form);
  if (button) button.click();
  else if ([...form.querySelectorAll('input')].filter(isTextLike).length <= 1) submitForm(form);
}
