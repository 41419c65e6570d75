import type { CapturedImage } from '../../protocol/visual.ts';
import type { ServiceContext } from '../run/service.ts';
import { type Image, stitch } from './stitch.ts';

const tilesByWorker = new WeakMap<ServiceContext, Map<number, Buffer>>();

let lastId = 0;

export function holdTile(context: ServiceContext, png: Buffer): number {
  const held = tilesByWorker.get(context) ?? new Map<number, Buffer>();
  tilesByWorker.set(context, held.set(++lastId, png));
  return lastId;
}

export function dropTiles(context: ServiceContext): void {
  tilesByWorker.delete(context);
}

/** Joins tiles that the page has had captured, and lets go of all that are held. */
export function takeImage(context: ServiceContext, { size, tiles }: CapturedImage): Promise<Image> {
  const held = tilesByWorker.get(context);
  dropTiles(context);
  return stitch(
    tiles.map((tile) => ({ ...tile, png: held!.get(tile.id)! })),
    size,
  );
}
