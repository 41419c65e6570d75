import type { ElementState } from '../../../protocol/trace-dom.ts';
import type { ElementCopy, SheetCopy } from './copies.ts';
import * as native from './natives.ts';
import type { Pictures } from './pictures.ts';
import type { Sheets } from './sheets.ts';

export interface PartSources {
  sheets: Sheets;
  pictures: Pictures;
  /** The value as a trace may show it. */
  shownValue(field: Element, value: string, isPassword: boolean): string;
}

/** What one kind of element has beyond its markup. */
interface LivePart<Kind> {
  /** Compared at each snapshot, as no observer reports these changes. */
  probe(element: Kind, sources: PartSources): unknown;
  /** Completes a copy that is being made. */
  fill(copy: ElementCopy, element: Kind, sources: PartSources): void;
}

const DISABLED_SHEET: SheetCopy = { type: 'sheet', children: [] };

function attributeOf({ attributes }: ElementCopy, name: string): string | undefined {
  return attributes?.find(([key]) => key === name)?.[1];
}

export function addState(copy: ElementCopy, state: ElementState, applies: boolean): void {
  if (applies) (copy.states ??= []).push(state);
}

function fillValue(copy: ElementCopy, field: Element, value: string, sources: PartSources): void {
  const isPassword = attributeOf(copy, 'type')?.toLowerCase() === 'password';
  copy.value = sources.shownValue(field, value, isPassword);
  if (copy.value === value && !isPassword) return;
  // React copies the value into the attribute, or into the text of a textarea.
  copy.attributes = copy.attributes?.filter(([name]) => name !== 'value');
  copy.children = [];
}

const input: LivePart<HTMLInputElement> = {
  probe: (element) =>
    `${native.isChecked(element)}${native.isIndeterminate(element)}${native.inputValueOf(element)}`,
  fill(copy, element, sources) {
    const files = native.filesOf(element);
    const value = files ? Array.from(files, ({ name }) => name).join('\n') : native.inputValueOf(element);
    fillValue(copy, element, value, sources);
    addState(copy, 'checked', native.isChecked(element));
    addState(copy, 'indeterminate', native.isIndeterminate(element));
    if (attributeOf(copy, 'type') === 'image') copy.picture = attributeOf(copy, 'src');
  },
};

const textarea: LivePart<HTMLTextAreaElement> = {
  probe: (element) => native.textareaValueOf(element),
  fill: (copy, element, sources) => fillValue(copy, element, native.textareaValueOf(element), sources),
};

const option: LivePart<HTMLOptionElement> = {
  probe: (element) => native.isSelected(element),
  fill: (copy, element) => addState(copy, 'selected', native.isSelected(element)),
};

const img: LivePart<HTMLImageElement> = {
  probe(element) {
    const url = native.imageUrlOf(element);
    // The end tells a long `data:` URL from another well enough, and a new `src` is a mutation anyway.
    return native.imageWidthOf(element) + url.slice(-200);
  },
  fill(copy, element) {
    copy.picture = native.imageUrlOf(element) || attributeOf(copy, 'src');
    if (native.matches(element, '[srcset], picture > *')) copy.pictureWidth = native.imageWidthOf(element);
  },
};

const canvas: LivePart<HTMLCanvasElement> = {
  probe: (element, { pictures }) => pictures.ofCanvas(element),
  fill: (copy, element, { pictures }) => void (copy.bitmap = pictures.ofCanvas(element)),
};

const video: LivePart<HTMLVideoElement> = {
  probe: (element, { pictures }) => pictures.ofVideo(element),
  fill: (copy, element, { pictures }) =>
    void Object.assign(copy, { bitmap: pictures.ofVideo(element), picture: attributeOf(copy, 'poster') }),
};

function sheetOfStyle(element: HTMLStyleElement, { sheets }: PartSources): SheetCopy | undefined {
  const sheet = native.sheetOfStyle(element);
  if (sheet?.disabled) return DISABLED_SHEET;
  // The rules of an element without text can only have been inserted, even if that went unseen.
  const hasOwnRules = sheet && (sheets.isChanged(sheet) || !native.firstChildOf(element));
  return hasOwnRules ? sheets.copyOf(sheet) : undefined;
}

const style: LivePart<HTMLStyleElement> = {
  probe: sheetOfStyle,
  fill(copy, element, sources) {
    copy.inner = sheetOfStyle(element, sources);
    if (copy.inner) copy.children = [];
  },
};

/** The URL of the sheet, unless a script has changed its rules. */
function sheetOfLink(element: HTMLLinkElement, { sheets }: PartSources): SheetCopy | string | undefined {
  const sheet = native.sheetOfLink(element);
  if (!sheet || sheet.disabled) return undefined;
  return sheets.isChanged(sheet) ? sheets.copyOf(sheet) : (sheet.href ?? undefined);
}

const link: LivePart<HTMLLinkElement> = {
  probe: sheetOfLink,
  fill(copy, element, sources) {
    const sheet = sheetOfLink(element, sources);
    copy.inner = typeof sheet === 'string' ? { type: 'sheet', children: [], url: sheet } : sheet;
  },
};

const dialog: LivePart<Element> = {
  probe: (element) => native.matches(element, ':modal'),
  fill: (copy, element) => addState(copy, 'modal', native.matches(element, ':modal')),
};

/** The recorder copies the frame's document itself. */
const iframe: LivePart<HTMLIFrameElement> = {
  probe: (element) => native.frameDocumentOf(element),
  fill() {},
};

const popover: LivePart<Element> = {
  probe: (element) => native.matches(element, ':popover-open'),
  fill: (copy, element) => addState(copy, 'popover-open', native.matches(element, ':popover-open')),
};

const PARTS = new Map(
  Object.entries({ input, textarea, option, img, canvas, video, style, link, dialog, iframe }),
) as Map<string, LivePart<Element>>;

export function livePartOf(copy: ElementCopy): LivePart<Element> | undefined {
  if (copy.namespace) return undefined;
  return attributeOf(copy, 'popover') === undefined ? PARTS.get(copy.name) : popover;
}
