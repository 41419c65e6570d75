import { ensureNotDisabled } from '../../dom/ensure.ts';
import { wrap } from '../../dom/jquery.ts';
import type { Driver } from '../../driver.ts';
import { CommandError, usageError } from '../../errors/command-error.ts';
import { whenActionable, type ActionOptions } from '../../input/actionability/when-actionable.ts';
import {
  coordinateProperties,
  createCustomEvent,
  type EventProperties,
} from '../../input/pointer/custom-event.ts';
import { viewOf, type View } from '../../input/pointer/view.ts';
import { ensureSingle, finishAction, quoted, startActionLog } from './action.ts';
import { loadFiles, type LoadedFile } from './file-sources.ts';

export interface SelectFileOptions extends ActionOptions {
  action?: string;
}

function isFileInput(element: Element | null): element is HTMLInputElement {
  return element?.localName === 'input' && (element as HTMLInputElement).type === 'file';
}

function fileInputOf(element: HTMLElement): HTMLInputElement {
  const isLabel = element.localName === 'label';
  const { control, htmlFor } = element as HTMLLabelElement;
  const input = isLabel ? (htmlFor ? control : element.querySelector('input')) : element;
  if (isFileInput(input)) return input;
  throw new CommandError(
    '`cy.selectFile()` can only be called on an `<input type="file">` or a `<label>` for one, but received the ' +
      `element:\n\n${quoted(element)}\n\nTo drop files on it, pass \`{ action: 'drag-drop' }\`.`,
  );
}

/** Files made by a script have no entry, and drop zones that walk folders would skip them. */
function withEntry(item: DataTransferItem): DataTransferItem {
  const file = item.getAsFile() as File;
  const entry = {
    isFile: true,
    isDirectory: false,
    name: file.name,
    file: (receive: (file: File) => void) => receive(file),
  };
  return Object.assign(item, { webkitGetAsEntry: () => entry });
}

function createTransfer(view: View, files: LoadedFile[]): DataTransfer {
  const transfer = new view.DataTransfer();
  for (const { contents, fileName = '', mimeType, lastModified } of files) {
    transfer.items.add(new view.File([contents], fileName, { type: mimeType, lastModified }));
  }
  // The native list hands out a new wrapper on each read, which would lose the entry.
  return Object.defineProperty(transfer, 'items', { value: view.Array.from(transfer.items, withEntry) });
}

function fire(target: Element, type: string, properties: EventProperties): void {
  target.dispatchEvent(createCustomEvent(viewOf(target), type, { bubbles: true, ...properties }));
}

function choose(input: HTMLInputElement, transfer: DataTransfer, coordinates: EventProperties): void {
  input.files = transfer.files;
  fire(input, 'input', { ...coordinates, composed: true });
  fire(input, 'change', coordinates);
}

function drop(zone: Element, dataTransfer: DataTransfer, coordinates: EventProperties): void {
  for (const type of ['drag', 'dragenter', 'dragover', 'drop']) {
    fire(zone, type, { ...coordinates, composed: true, cancelable: true, dataTransfer });
  }
  if (isFileInput(zone) && (zone.multiple || dataTransfer.files.length === 1))
    choose(zone, dataTransfer, coordinates);
}

export async function selectFile(
  driver: Driver,
  subject: JQuery,
  sources: unknown,
  options: SelectFileOptions,
): Promise<unknown> {
  const { signal } = driver.test;
  const { action = 'select' } = options;
  const log = startActionLog(driver, subject, options);
  if (action !== 'select' && action !== 'drag-drop') {
    throw usageError(
      `\`cy.selectFile()\` \`action\` can only be \`select\` or \`drag-drop\`. You passed: \`${action}\`.`,
    );
  }
  ensureSingle(subject, 'selectFile');
  const files = await loadFiles(driver, sources);
  signal.throwIfAborted();

  const check = (element: HTMLElement): void => {
    const receiver = action === 'select' ? fileInputOf(element) : element;
    if (!options.force) ensureNotDisabled(receiver, 'selectFile');
  };
  const acted = await whenActionable(
    driver,
    subject,
    options,
    ({ element, point }) => {
      const view = viewOf(element);
      const [transfer, coordinates] = [createTransfer(view, files), coordinateProperties(point, view)];
      if (action === 'select') choose(fileInputOf(element), transfer, coordinates);
      else drop(element, transfer, coordinates);
      return element;
    },
    { check },
  );
  log.snapshot('after');
  return finishAction(driver, acted === subject[0] ? subject : wrap(acted), options);
}
