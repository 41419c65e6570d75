import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { type Gallery, GALLERY_VERSION, type GalleryEntry } from '../../protocol/gallery.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { readTextSync } from '../files/read-text.ts';
import { writeWhole } from '../files/write-whole.ts';
import { renderUiPage } from '../report/ui-page.ts';
import { readCapture } from './capture-folder.ts';
import { GALLERY_FOLDERS, writeEntry } from './gallery-entry.ts';
import { distinctImagePairs, pairTests, problemsOf } from './pair-captures.ts';

export interface CaptureSide {
  label: string;
  /** Absolute. */
  folder: string;
}

const DATA_FILE = 'gallery.json';
const STATUS_ORDER: GalleryEntry['status'][] = ['changed', 'added', 'removed', 'unchanged'];

function byAmountOfChange(a: GalleryEntry, b: GalleryEntry): number {
  return STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status) || (b.amount ?? 0) - (a.amount ?? 0);
}

/** Throws unless the folder is new, empty or an earlier gallery, as its content will be replaced. */
export async function ensureGalleryFolder(folder: string): Promise<void> {
  const refusal = (reason: string): UserError =>
    new UserError(`Cannot write the gallery to ${folder}: ${reason}. Choose another folder with --out.`);
  if (!existsSync(folder)) return;
  const names = await readdir(folder).catch((error: unknown) => Promise.reject(refusal(messageOf(error))));
  const isGallery =
    names.includes(DATA_FILE) && readTextSync(join(folder, DATA_FILE)).includes('"leyland-gallery"');
  if (names.length > 0 && !isGallery) throw refusal('it holds other files');
}

function plainText({ labels, entries }: Gallery): string {
  const lines = entries.flatMap(({ merged, places: [place] }) =>
    merged ? `${merged}: ${place?.titlePath.join(' > ')}` : [],
  );
  return [`${labels.before} → ${labels.after}`, '', ...lines].join('\n');
}

/** Pairs two captures, and writes a folder that opens from disk and needs neither of them. */
export async function writeGallery(
  before: CaptureSide,
  after: CaptureSide,
  folder: string,
  signal?: AbortSignal,
): Promise<Gallery> {
  const captures = { before: readCapture(before.folder), after: readCapture(after.folder) };
  const tests = pairTests(captures.before.tests, captures.after.tests);
  const gallery: Gallery = {
    format: 'leyland-gallery',
    version: GALLERY_VERSION,
    labels: { before: before.label, after: after.label },
    entries: [],
    problems: problemsOf(tests),
    notes: (['before', 'after'] as const).flatMap((side) => {
      const { interruption } = captures[side];
      return interruption ? `One run (${{ before, after }[side].label}) ended early: ${interruption}` : [];
    }),
  };
  const writeData = (): Promise<void> =>
    writeWhole(join(folder, DATA_FILE), `${JSON.stringify(gallery, null, 2)}\n`);

  await ensureGalleryFolder(folder);
  // It marks the folder as a gallery, so one that was broken off can be replaced.
  await writeData();
  for (const name of ['index.html', ...GALLERY_FOLDERS])
    await rm(join(folder, name), { recursive: true, force: true });
  for (const pair of distinctImagePairs(tests)) {
    signal?.throwIfAborted();
    gallery.entries.push(
      await writeEntry(pair, { before: before.folder, after: after.folder, gallery: folder }),
    );
  }
  gallery.entries.sort(byAmountOfChange);

  await writeData();
  const title = `${before.label} → ${after.label} · Leyland compare`;
  const page = await renderUiPage({ entry: 'gallery', title, data: gallery, plainText: plainText(gallery) });
  await writeWhole(join(folder, 'index.html'), page);
  return gallery;
}
