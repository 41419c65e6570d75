import type { PlacedTile, Rectangle } from '../../../protocol/screenshots.ts';
import type { Ports } from './ports.ts';
import type { Scene } from './scene.ts';

export interface TileTaker {
  scene: Scene;
  ports: Ports;
  /** Scrolls to a part of the picture, and lets the page answer. */
  reveal(part: Rectangle): Promise<void>;
  /** Captures a part of the picture that is in view. */
  capture(part: Rectangle): Promise<number>;
}

/** Captures the picture from its top left corner on, as much at a time as can be seen. */
export async function takeTiles({ scene, ports, reveal, capture }: TileTaker): Promise<PlacedTile[]> {
  const { width, height } = scene.area;
  const tiles: PlacedTile[] = [];
  for (let y = 0, bottom = height; y < height; y = bottom, bottom = height) {
    for (let x = 0; x < width;) {
      const rest = { x, y, width: width - x, height: bottom - y };
      await reveal(rest);
      const seen = ports.visible(rest);
      // No scrolling reaches it, so it stays transparent.
      if (seen.width === 0 || seen.height === 0) break;
      tiles.push({ ...seen, id: await capture(seen) });
      x = seen.x + seen.width;
      bottom = seen.y + seen.height;
    }
  }
  return tiles;
}
