import type { Box } from '../../protocol/visual-record.ts';
import { changedBounds, compareImages } from '../../visual/compare-images.ts';
import { scaleBox } from '../../visual/explain/explain.ts';
import { decodePng } from '../../visual/png.ts';
import type { Image } from '../screenshots/stitch.ts';
import { maskedAreas } from './judge-image.ts';

export interface HeldImage extends Image {
  masks: Box[];
}

/** Where two captures in a row differ, in CSS pixels. */
export async function movingArea(first: HeldImage, second: HeldImage): Promise<Box | undefined> {
  if (first.png.equals(second.png)) return undefined;
  const ignored = maskedAreas(first.masks, second.masks, second.pixelRatio);
  const comparison = await compareImages(decodePng(first.png), decodePng(second.png), {}, ignored);
  if (comparison.matches) return undefined;
  return scaleBox(
    changedBounds(comparison) ?? [0, 0, comparison.width, comparison.height],
    1 / second.pixelRatio,
  );
}
