import { expect, it } from 'vitest';
import { changedBounds, compareImages } from '../../../src/visual/compare-images.ts';
import { type Bitmap, decodePng, encodePng } from '../../../src/visual/png.ts';

function grey(shadeAt: (x: number, y: number) => number, width = 20, height = 20): Bitmap {
  const shades = Array.from({ length: width * height }, (_, index) =>
    shadeAt(index % width, Math.floor(index / width)),
  );
  return { width, height, data: Buffer.from(shades.flatMap((shade) => [shade, shade, shade, 255])) };
}

const PLAIN = grey(() => 128);

it('finds one changed pixel, and says where', async () => {
  const comparison = await compareImages(
    PLAIN,
    grey((x, y) => (x === 3 && y === 7 ? 131 : 128)),
  );
  expect(comparison).toMatchObject({ matches: false, changedPixels: 1, changedRatio: 1 / 400 });
  expect(changedBounds(comparison)).toEqual([3, 7, 1, 1]);
});

it('tells a hairline of the next shade from dithering', async () => {
  expect(
    (
      await compareImages(
        PLAIN,
        grey((_, y) => (y === 5 ? 129 : 128)),
      )
    ).matches,
  ).toBe(false);
  expect(
    (
      await compareImages(
        PLAIN,
        grey((x, y) => ((x + y) % 2 ? 129 : 127)),
      )
    ).matches,
  ).toBe(true);
});

it('fails another size within any threshold, unless that is allowed', async () => {
  const taller = grey(() => 128, 20, 21);
  expect((await compareImages(PLAIN, taller, { failureThreshold: 100 })).matches).toBe(false);
  expect(
    (await compareImages(PLAIN, taller, { failureThreshold: 100, allowSizeMismatch: true })).matches,
  ).toBe(true);
});

it('leaves out the areas that it is told to', async () => {
  const spotted = grey((x, y) => (x < 5 && y < 5 ? 0 : 128));
  expect((await compareImages(PLAIN, spotted, {}, [[-2, -2, 7, 7]])).matches).toBe(true);
  expect((await compareImages(PLAIN, spotted, {}, [[0, 0, 5, 4]])).changedPixels).toBe(5);
});

it('refuses every truncation of a PNG', () => {
  const png = encodePng(PLAIN);
  for (let length = 1; length < png.length; length++)
    expect(() => decodePng(png.subarray(0, length))).toThrow('truncated');
});

it('refuses a PNG that claims a size beyond memory, without decoding it', () => {
  const png = encodePng(PLAIN);
  png.writeUInt32BE(2_000_000_000, 16);
  expect(() => decodePng(png)).toThrow('claims to be 2000000000 by 20 pixels');
});
