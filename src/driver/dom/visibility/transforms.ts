import type { Layer, Layers } from './layers.ts';

const EDGE_ON_TOLERANCE = 1e-5;

function matrixOf({ style }: Layer): DOMMatrix {
  return new DOMMatrix(style.transform || 'none');
}

const keepsDepth = (layer: Layer | undefined): boolean => layer?.style.transformStyle === 'preserve-3d';
const hidesBack = (layer: Layer | undefined): boolean => layer?.style.backfaceVisibility === 'hidden';

/** How squarely a face points at the viewer after these transforms: 1 head on, 0 edge on, -1 away. */
function facing(layers: Layer[]): number {
  const { x, y, z } = layers.reduce(
    (normal, layer) => matrixOf(layer).transformPoint({ x: normal.x, y: normal.y, z: normal.z, w: 0 }),
    new DOMPoint(0, 0, 1, 0),
  );
  return z / Math.hypot(x, y, z);
}

/** The first layer, with the unbroken run of ancestors that share its 3D space. */
function sharedSpace(layers: Layer[]): Layer[] {
  const end = layers.findIndex((layer, index) => index > 0 && !keepsDepth(layer));
  return end === -1 ? layers : layers.slice(0, end);
}

const isEdgeOn = (layers: Layer[]): boolean => Math.abs(facing(layers)) < EDGE_ON_TOLERANCE;
const showsNoFront = (layers: Layer[]): boolean => facing(layers) < EDGE_ON_TOLERANCE;

function isTurnedAway(layers: Layers): boolean {
  const [self, parent] = layers;
  if (!keepsDepth(parent)) {
    return layers.some(
      (layer) => (layer === self || !keepsDepth(layer)) && hidesBack(layer) && showsNoFront([layer]),
    );
  }
  const space = sharedSpace(layers);
  const backIsHidden = hidesBack(self) || (hidesBack(parent) && self.style.transform === 'none');
  return backIsHidden ? showsNoFront(space) : isEdgeOn(space);
}

function collapses(layer: Layer): boolean {
  if (layer.style.transform === 'none') return false;
  const m = matrixOf(layer);
  const axes = [
    [m.m11, m.m21, m.m31],
    [m.m12, m.m22, m.m32],
    [m.m13, m.m23, m.m33],
  ];
  return axes.some((axis) => axis.every((factor) => factor === 0)) || isEdgeOn([layer]);
}

/** Whether transforms on the element or its ancestors leave nothing of it to see, and how. */
export function hiddenByTransform(layers: Layers): string | undefined {
  if (layers.every(({ style }) => style.transform === 'none')) return undefined;
  if (layers.some(hidesBack)) {
    return isTurnedAway(layers) ? 'it is rotated and its backface is hidden' : undefined;
  }
  const isFlattened = layers.some(keepsDepth) ? isEdgeOn(sharedSpace(layers)) : layers.some(collapses);
  return isFlattened ? 'it is hidden by transform' : undefined;
}
