import type { Comparison } from './compare-images.ts';
import { type Bitmap, createBitmap, enlarged, paste } from './png.ts';

const RED = 0xff0000ff;

/** The image in pale grey, with the changed pixels in red. */
export function highlightChanges(image: Bitmap, comparison: Comparison): Bitmap {
  const result = enlarged(image, comparison);
  const { data } = result;
  for (let byte = 0; byte < data.length; byte += 4) {
    const lightness = data[byte]! * 0.3 + data[byte + 1]! * 0.59 + data[byte + 2]! * 0.11;
    const pale = Math.round(255 - (255 - lightness) * 0.2 * (data[byte + 3]! / 255));
    data.writeUInt32BE(comparison.changed[byte >> 2] ? RED : pale * 0x01010100 + 0xff, byte);
  }
  return result;
}

/** Puts images next to each other, each in a cell of the largest one's size. The rest is transparent. */
export function joinImages(images: Bitmap[], direction: 'horizontal' | 'vertical', gap = 0): Bitmap {
  const width = Math.max(...images.map((image) => image.width));
  const height = Math.max(...images.map((image) => image.height));
  const [stepX, stepY] = direction === 'horizontal' ? [width + gap, 0] : [0, height + gap];
  const steps = images.length - 1;
  const joined = createBitmap({ width: width + stepX * steps, height: height + stepY * steps });
  images.forEach((image, index) => paste(image, joined, stepX * index, stepY * index));
  return joined;
}
