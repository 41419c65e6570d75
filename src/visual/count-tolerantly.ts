import { blurRGBA } from 'glur';
import pixelmatch from 'pixelmatch';
import { ssim } from 'ssim.js';
import type { ComparisonOptions } from '../protocol/visual.ts';
import type { Bitmap } from './png.ts';

const clamped = ({ data }: Bitmap): Uint8ClampedArray =>
  new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);

/** Counts changed pixels as jest-image-snapshot does, so that a project's thresholds keep their meaning. */
export function countTolerantly(
  before: Bitmap,
  after: Bitmap,
  { blur, comparisonMethod, customDiffConfig }: ComparisonOptions,
): number {
  const { width, height } = before;
  if (blur) for (const image of [before, after]) blurRGBA(clamped(image), width, height, blur);
  if (comparisonMethod !== 'ssim')
    return pixelmatch(after.data, before.data, null, width, height, { threshold: 0.01, ...customDiffConfig });

  const { mssim } = ssim(
    { width, height, data: clamped(after) },
    { width, height, data: clamped(before) },
    { ssim: 'bezkrovny', ...customDiffConfig },
  );
  return Math.ceil((1 - mssim) * width * height);
}
