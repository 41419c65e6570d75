import { animatedImageType } from '../../../protocol/animated-image.ts';
import { toDataUrl } from '../../data-url.ts';
import type { Driver } from '../../driver.ts';
import type { PageChanges } from '../../screenshots/page-changes.ts';
import { viewOf } from '../flat-tree.ts';
import { CSS_URL, findImageUses, unescapeUrl } from './image-uses.ts';
import type { Scene } from './scene.ts';

/** One character a byte. */
type Bytes = string;

async function readImages({ host }: Driver, urls: string[]): Promise<Map<string, Bytes>> {
  const isRemote = (url: string): boolean => url.startsWith('http');
  const cached = urls.some(isRemote) ? await host.readAnimatedImages(urls.filter(isRemote)) : {};
  const images = new Map(Object.entries(cached ?? {}).map(([url, base64]) => [url, atob(base64)]));
  const unread = urls.filter((url) => !(cached && isRemote(url)) && !/^data:image\/jpeg|\.jpe?g$/i.test(url));
  // What cannot be read goes on moving, and is named for that.
  await Promise.allSettled(
    unread.map(async (url) => {
      const dataUrl = await toDataUrl(await (await fetch(url, { cache: 'force-cache' })).blob());
      images.set(url, atob(dataUrl.slice(dataUrl.lastIndexOf(',') + 1)));
    }),
  );
  return images;
}

async function stillSvg(source: Blob): Promise<Blob> {
  const svg = new DOMParser().parseFromString(await source.text(), 'image/svg+xml').documentElement;
  for (const animation of svg.querySelectorAll('animate, animateTransform, animateMotion, set'))
    animation.remove();
  const style = svg.appendChild(svg.ownerDocument.createElementNS(svg.namespaceURI, 'style'));
  style.textContent = '* { animation: none !important }';
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: source.type });
}

async function firstFrame(source: Blob): Promise<Blob> {
  const bitmap = await createImageBitmap(source);
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('2d')!.drawImage(bitmap, 0, 0);
  return canvas.convertToBlob();
}

/** A still image for each of the URLs that is animated, ready to be drawn. */
async function stillsFor(
  driver: Driver,
  urls: string[],
  view: Window & typeof globalThis,
): Promise<Map<string, string>> {
  const stills = new Map<string, string>();
  await Promise.allSettled(
    Array.from(await readImages(driver, urls), async ([url, bytes]) => {
      const type = animatedImageType(bytes);
      if (!type) return;
      const source = new Blob([Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))], { type });
      const src = await toDataUrl(await (type === 'image/svg+xml' ? stillSvg(source) : firstFrame(source)));
      await Object.assign(new view.Image(), { src }).decode();
      stills.set(url, src);
    }),
  );
  return stills;
}

/** Makes the function that shows each animated GIF, PNG, WebP or SVG by its first frame. Undefined if there is none. */
export async function prepareStills(
  driver: Driver,
  scene: Scene,
): Promise<((changes: PageChanges) => void) | undefined> {
  const images = scene.inside.filter((element) => element.localName === 'img') as HTMLImageElement[];
  const uses = findImageUses([...scene.inside, ...scene.ancestors]);
  const urls = new Set([...images.map(({ currentSrc }) => currentSrc), ...uses.flatMap((use) => use.urls)]);
  const stills = await stillsFor(driver, [...urls].filter(Boolean), viewOf(scene.root));
  if (stills.size === 0) return undefined;

  return (changes) => {
    for (const image of images.filter(({ currentSrc }) => stills.has(currentSrc))) {
      const { width, height } = viewOf(image).getComputedStyle(image);
      changes.setStyle(image, { content: `url("${stills.get(image.currentSrc)}")`, width, height });
    }
    for (const { element, pseudo, property, value } of uses) {
      const still = value.replaceAll(CSS_URL, (whole, url: string) => {
        const replacement = stills.get(unescapeUrl(url));
        return replacement ? `url("${replacement}")` : whole;
      });
      if (still === value) continue;
      if (!pseudo) {
        changes.setStyle(element, { [property]: still });
        continue;
      }
      // A pseudo-element has no style attribute, but takes an animation.
      const keyframe = { [property.replaceAll(/-(.)/g, (_, letter: string) => letter.toUpperCase())]: still };
      const override = element.animate([keyframe, keyframe], { pseudoElement: pseudo, fill: 'both' });
      changes.add(() => override.cancel());
    }
  };
}
