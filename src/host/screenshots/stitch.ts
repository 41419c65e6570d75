import type { Rectangle, Size } from '../../protocol/screenshots.ts';

export interface Tile extends Rectangle {
  png: Buffer;
}

export interface Image {
  png: Buffer;
  dimensions: Size;
  pixelRatio: number;
}

/** Read from the header, without decoding the image. */
function dimensionsOf(png: Buffer): Size {
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

/** Joins tiles into one image of `size` CSS pixels. What no tile covers stays transparent. */
export async function stitch(tiles: Tile[], size: Size): Promise<Image> {
  const [first] = tiles;
  if (!first) throw new Error('Nothing was captured.');
  const pixelRatio = Number((dimensionsOf(first.png).width / first.width).toFixed(2));
  if (first.width === size.width && first.height === size.height) {
    return { png: first.png, dimensions: dimensionsOf(first.png), pixelRatio };
  }

  const { PNG } = await import('pngjs');
  const toPixels = (length: number): number => Math.round(length * pixelRatio);
  const dimensions = { width: toPixels(size.width), height: toPixels(size.height) };
  const whole = new PNG({ ...dimensions });
  for (const tile of tiles) {
    const part = PNG.sync.read(tile.png);
    const [x, y] = [toPixels(tile.x), toPixels(tile.y)];
    const [width, height] = [Math.min(part.width, whole.width - x), Math.min(part.height, whole.height - y)];
    PNG.bitblt(part, whole, 0, 0, width, height, x, y);
  }
  // Trying every row filter, the default, takes five times as long for a slightly smaller file.
  return { png: PNG.sync.write(whole, { filterType: 2 }), dimensions, pixelRatio };
}
