import { inspect } from '../../dom/inspect.ts';
import { isElement } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { isObject } from '../../values.ts';
import { baseName, toSubject } from '../files/file-content.ts';
import { fileError } from '../files/host-call.ts';

// The bundler turns `require` into a call that evaluates the table of types on first use.
declare const require: (name: 'mime') => typeof import('mime');

interface FileDetails {
  fileName?: string;
  mimeType?: string;
  lastModified?: number;
}

interface FileReference extends FileDetails {
  contents: unknown;
}

export interface LoadedFile extends FileDetails {
  contents: BlobPart;
}

function toReference(source: unknown, index: number, all: unknown[]): FileReference {
  if (typeof source === 'string' || ArrayBuffer.isView(source)) return { contents: source };
  if (isObject(source) && source.contents != null) return { ...source, contents: source.contents };
  const expected =
    all.length > 1
      ? `an array of Buffers or objects with non-null \`contents\`. At files[${index}] you`
      : 'a Buffer or an object with a non-null `contents` property as its 1st argument. You';
  throw usageError(`\`cy.selectFile()\` must be passed ${expected} passed: \`${JSON.stringify(source)}\`.`);
}

function readAlias({ aliases, queue }: Driver, alias: string): FileReference {
  const { subjectChain, fileName } = aliases.require(alias, 'selectFile');
  const contents = queue.subjectFromChain(subjectChain);
  if (contents != null && !isElement(contents)) return { contents, fileName };
  throw usageError(
    '`cy.selectFile()` can only attach strings, Buffers or objects, ' +
      `while your alias \`${alias}\` resolved to: \`${inspect(contents)}\`.`,
  );
}

async function readProjectFile(driver: Driver, file: string): Promise<FileReference> {
  const label = `cy.selectFile("${file}")`;
  const { path, content } = await driver.host.readFile(file, null).catch((error: Error) => {
    throw fileError(label, 'read', error);
  });
  if (content) return { contents: toSubject(content), fileName: baseName(file) };
  throw usageError(
    `\`${label}\` failed because the file does not exist at the following path:\n\n\`${path}\``,
  );
}

async function follow(driver: Driver, contents: unknown): Promise<FileReference> {
  if (typeof contents !== 'string') return { contents };
  return contents.startsWith('@') ? readAlias(driver, contents) : readProjectFile(driver, contents);
}

async function load(driver: Driver, reference: FileReference): Promise<LoadedFile> {
  const { contents, fileName: sourceName = '' } = await follow(driver, reference.contents);
  const { fileName = sourceName, lastModified } = reference;
  const isRaw = typeof contents === 'string' || ArrayBuffer.isView(contents);
  return {
    contents: isRaw ? (contents as BlobPart) : JSON.stringify(contents),
    fileName,
    mimeType: reference.mimeType ?? require('mime').getType(fileName) ?? '',
    lastModified,
  };
}

/** Reads what `.selectFile()` was given: paths, aliases, bytes, or objects that describe one of those. */
export function loadFiles(driver: Driver, sources: unknown): Promise<LoadedFile[]> {
  const references = (Array.isArray(sources) ? sources : [sources]).map(toReference);
  return Promise.all(references.map((reference) => load(driver, reference)));
}
