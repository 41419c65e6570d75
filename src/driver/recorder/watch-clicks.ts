import type { Action, ClickAction, Modifier, Step } from '../../protocol/recording.ts';
import { ancestorsOf, containsDeep, deepElementFromPoint, isPageRoot } from '../dom/tree.ts';
import { hoverHostOf } from './hover-host.ts';
import type { Watch } from './listen.ts';
import type { IsEcho } from './watch-echoes.ts';

const ROLES =
  'button link tab menuitem menuitemcheckbox menuitemradio option checkbox radio switch treeitem combobox';
const CONTROL = `a[href], button, summary, label, input, textarea, select, ${ROLES.replace(/\w+ ?/g, (role) => `[role=${role.trim()}],`)} [contenteditable=true]`;
/** What is done with these is recorded by the value that it gives them. */
const PICKER = 'select, input:is([type=file], [type=range], [type=color])';
const CHOICE = 'input:is([type=checkbox], [type=radio])';
const LONGEST_SLIP = 10;

interface Press {
  element: HTMLElement;
  action: ClickAction;
  /** The hover that the click needs first. */
  hover?: Action;
  event: MouseEvent;
  startedAt: number;
}

export function modifiersOf(event: MouseEvent | KeyboardEvent): Modifier[] {
  return (['ctrl', 'alt', 'shift', 'meta'] as const).filter((name) => event[`${name}Key`]);
}

export function isShown(element: Element): boolean {
  return element.getClientRects().length > 0;
}

function isHitAtCentre(element: Element, isHit: (hit: Element | null) => boolean): boolean {
  const { x, y, width, height } = element.getBoundingClientRect();
  return width > 2 && isHit(deepElementFromPoint(element.ownerDocument, x + width / 2, y + height / 2));
}

/** The control around what was hit. A label stands for its box, unless styling has hidden that. */
function controlOf(hit: HTMLElement): HTMLElement {
  const control = [hit, ...ancestorsOf(hit)].find((each) => each.matches(CONTROL));
  const labelled = (control as HTMLLabelElement | undefined)?.control;
  const isReachable =
    labelled && (labelled.matches(PICKER) || isHitAtCentre(labelled, (each) => each === labelled));
  return isReachable ? labelled : (control ?? (hit.closest('svg') as HTMLElement | null) ?? hit);
}

/** Needed where the place matters, or where a click at the centre would hit something else. */
function offsetIn(element: HTMLElement, { clientX, clientY, detail, type }: MouseEvent): ClickAction['at'] {
  const isOwn = (hit: Element | null): boolean =>
    hit !== null &&
    containsDeep(element, hit) &&
    (element.matches(CONTROL) ? controlOf(hit as HTMLElement) === element : hit === element);
  const isPlaceless = type === 'click' && detail === 0;
  if (isPlaceless || (element.localName !== 'canvas' && isHitAtCentre(element, isOwn))) return undefined;
  const { x, y } = element.getBoundingClientRect();
  return { x: Math.round(clientX - x), y: Math.round(clientY - y) };
}

function isOnScrollbar({ offsetX, offsetY, clientX }: MouseEvent, hit: HTMLElement): boolean {
  if (isPageRoot(hit)) return clientX >= hit.ownerDocument.documentElement.clientWidth;
  const scrollsDown = hit.scrollHeight > hit.clientHeight && offsetX > hit.clientWidth;
  return (
    hit.clientWidth > 0 && (scrollsDown || (hit.scrollWidth > hit.clientWidth && offsetY > hit.clientHeight))
  );
}

/** Records clicks. The query is made at the press, before the page has had a chance to change. */
export function watchClicks({ on, timeline, win }: Watch, isEcho: IsEcho): void {
  let press: Press | undefined;
  let recent: { element: HTMLElement; step: Step; action: ClickAction }[] = [];

  function begin(event: MouseEvent, hit: HTMLElement): Press | undefined {
    const element = controlOf(hit);
    if (element.matches(PICKER) || element.matches(':disabled')) return undefined;
    const modifiers = modifiersOf(event);
    const action: ClickAction = {
      type: event.button === 2 ? 'rightclick' : 'click',
      target: timeline.queryFor(element),
      modifiers: modifiers.length > 0 ? modifiers : undefined,
      at: offsetIn(element, event),
    };
    const host = hoverHostOf(element);
    return {
      element,
      action,
      hover: host && { type: 'hover', target: timeline.queryFor(host) },
      event,
      startedAt: Date.now(),
    };
  }

  function commit({ element, action, hover, startedAt }: Press, hasEffect: boolean): void {
    if (hover) timeline.add(hover, false, startedAt);
    const step = timeline.add(action, hasEffect || element.localName === 'canvas', startedAt);
    recent = [...recent.slice(-1), { element, step, action }];
  }

  on('pointerdown', (event, hit) => {
    if (isEcho(event) || event.button === 1 || isOnScrollbar(event, hit)) return;
    press = begin(event, hit);
    timeline.beginPress();
  });
  on('pointerup', ({ clientX, clientY }) => {
    const [ended, hasEffect] = [press, timeline.endPress()];
    press = undefined;
    if (!ended) return;
    const distance = Math.hypot(clientX - ended.event.clientX, clientY - ended.event.clientY);
    const selectsText = win.getSelection()?.isCollapsed === false || ended.element.matches('input, textarea');
    const isSlip =
      distance <= LONGEST_SLIP || (ended.element.matches(CONTROL) && ended.element.matches(':hover'));
    if (isSlip) commit(ended, hasEffect);
    else if (hasEffect && !selectsText) timeline.add({ type: 'unsupported', what: 'a drag' });
  });
  on('pointercancel', () => {
    press = undefined;
    timeline.endPress();
  });
  on('drop', () => timeline.add({ type: 'unsupported', what: 'a drag and drop' }));
  // A key, a screen reader or a script that drives the page clicks without pressing.
  on('click', (event, hit) => {
    const clicked = event.detail === 0 && !isEcho(event) && isShown(hit) ? begin(event, hit) : undefined;
    if (clicked) commit(clicked, false);
  });
  on('dblclick', () => {
    const [first, second] = recent;
    if (
      !first ||
      first.element !== second?.element ||
      !timeline.isLast(second.step) ||
      first.element.matches(CHOICE)
    )
      return;
    timeline.undo(second.step);
    timeline.revise(first.step, { ...first.action, type: 'dblclick' });
  });
  on('change', (_event, target) => {
    const click = recent.at(-1);
    if (
      click?.element !== target ||
      !target.matches(CHOICE) ||
      !timeline.isLast(click.step) ||
      click.action.modifiers
    )
      return;
    timeline.revise(click.step, {
      type: (target as HTMLInputElement).checked ? 'check' : 'uncheck',
      target: click.action.target,
    });
  });
}
