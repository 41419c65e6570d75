import type { ElementNode } from '../../protocol/trace-dom.ts';
import type { BuiltElement } from './page-builder.ts';
import { NOTHING, STATE_ATTRIBUTE } from './replay-css.ts';
import type { SnapshotAssets } from './snapshot-assets.ts';

/** Their value is an attribute. */
const WITHOUT_OWN_VALUE = new Set(['checkbox', 'radio', 'button', 'submit', 'reset', 'image', 'hidden']);

function blankPicture({ width, height }: HTMLCanvasElement): string {
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`)}`;
}

/** Resolves once the element has the size that its picture gives it. */
async function showPicture(
  element: Element,
  { picture, pictureWidth }: ElementNode,
  assets: SnapshotAssets,
): Promise<void> {
  const [reference, fragment] = picture?.split('#') ?? [];
  const found = reference && assets.urlOf(reference);
  const url = found && fragment ? `${found}#${fragment}` : found;
  const name = element.localName;
  if (name === 'canvas') {
    // Where scripts may not run, a canvas is an ordinary inline element; this makes it a replaced one again.
    const shown = url || blankPicture(element as HTMLCanvasElement);
    (element as HTMLElement).style?.setProperty('content', `url(${JSON.stringify(shown)})`);
    await Object.assign(element.ownerDocument.createElement('img'), { src: shown }).decode();
  } else if (picture && name === 'video') element.setAttribute('poster', url || NOTHING);
  else if (picture && (name === 'img' || name === 'input')) element.setAttribute('src', url || NOTHING);
  if (name !== 'img' || !url) return;

  const image = element as HTMLImageElement;
  await image.decode();
  if (!pictureWidth || pictureWidth === image.naturalWidth) return;
  image.srcset = `${url} ${image.naturalWidth / pictureWidth}x`;
  image.removeAttribute('src');
  await image.decode();
}

function emptyFilesNamed(names: string[]): FileList {
  const transfer = new DataTransfer();
  for (const name of names) transfer.items.add(new File([], name));
  return transfer.files;
}

function fillField(element: Element, { value, states = [] }: ElementNode): void {
  const field = element as HTMLInputElement;
  if (element.localName === 'option') (element as HTMLOptionElement).selected = states.includes('selected');
  if (element.localName !== 'input' && element.localName !== 'textarea') return;
  if (field.type === 'file') field.files = emptyFilesNamed(value ? value.split('\n') : []);
  else if (value !== undefined && !WITHOUT_OWN_VALUE.has(field.type)) field.value = value;
  field.checked = states.includes('checked');
  field.indeterminate = states.includes('indeterminate');
}

function raiseToTopLayer(element: HTMLElement, isModal: boolean): void {
  // Inert while it opens, so that it does not take the focus from the page around the replay.
  const wasInert = element.inert;
  element.inert = true;
  if (isModal) {
    element.removeAttribute('open');
    (element as HTMLDialogElement).showModal();
  } else {
    // One that is `auto` would close the others.
    element.popover = 'manual';
    element.showPopover();
  }
  element.inert = wasInert;
}

/** Gives a built element what markup cannot. It must be in the page. Resolves when its picture has loaded. */
export async function restoreState({ element, node }: BuiltElement, assets: SnapshotAssets): Promise<void> {
  const { states = [] } = node;
  fillField(element, node);
  if (states.includes('undefined')) element.setAttribute(`${STATE_ATTRIBUTE}undefined`, '');
  if (states.includes('modal') || states.includes('popover-open')) {
    raiseToTopLayer(element as HTMLElement, states.includes('modal'));
  }
  await showPicture(element, node, assets);
}

/** Marks an element, and with `outerState` all that hold it, as `:hover` and `:focus-within` do. */
export function markState(element: Element, states: string[], outerState: string, frame: Element): void {
  for (const state of states) element.setAttribute(STATE_ATTRIBUTE + state, '');
  for (
    let outer: Element | null | undefined = element;
    outer && outer !== frame;
    outer = outerElementOf(outer)
  ) {
    outer.setAttribute(STATE_ATTRIBUTE + outerState, '');
  }
}

function outerElementOf(element: Element): Element | null | undefined {
  const root = element.getRootNode();
  const boundary =
    root === element.ownerDocument
      ? element.ownerDocument.defaultView?.frameElement
      : (root as ShadowRoot).host;
  return element.assignedSlot ?? element.parentElement ?? boundary;
}
