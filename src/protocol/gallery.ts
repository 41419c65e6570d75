import type { TestState } from './results.ts';
import type { ReviewImage } from './review.ts';

export const GALLERY_VERSION = 1;

/** A step of a test that showed an element. */
export interface GalleryPlace {
  spec: string;
  titlePath: string[];
  command: string;
}

export interface GalleryEntry {
  /** `added` and `removed` have only one side: their step, or their test, has no partner. */
  status: 'changed' | 'added' | 'removed' | 'unchanged';
  /** The share of the pixels that differ, from 0 to 1. Missing with only one side. */
  amount?: number;
  before?: ReviewImage;
  after?: ReviewImage;
  diff?: ReviewImage;
  /** Root cause first. */
  causes?: string[];
  /** Both sides in one file. */
  merged?: string;
  /** Every step that gave these same images. */
  places: GalleryPlace[];
}

/** A test that did not pass on one side or both, so that its later steps may be missing. */
export interface GalleryProblem {
  spec: string;
  /** Empty if the whole spec failed. */
  titlePath: string[];
  before?: TestState;
  after?: TestState;
}

export interface Gallery {
  format: 'leyland-gallery';
  version: number;
  labels: { before: string; after: string };
  /** Changed ones first, by falling amount. */
  entries: GalleryEntry[];
  problems: GalleryProblem[];
  notes: string[];
}
