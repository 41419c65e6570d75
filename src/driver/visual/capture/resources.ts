import { documentIn, viewOf } from '../flat-tree.ts';
import type { PageWatch } from '../page-watch.ts';
import { labelOf } from '../record/label.ts';
import { findImageUses } from './image-uses.ts';
import type { Scene } from './scene.ts';
import { isNear } from './still-page.ts';

/** CSS cannot be asked about its images. One with the same URL joins the same request, and can. */
const probes = new WeakMap<Document, Map<string, HTMLImageElement>>();

const shorten = (url: string): string => (url.length > 120 ? `${url.slice(0, 120)}…` : url);

function isLoading(element: Element, address: string): boolean {
  const doc = element.ownerDocument;
  const url = address && !address.startsWith('#') ? URL.parse(address, doc.baseURI)?.href : undefined;
  if (!url) return false;
  const known = probes.get(doc) ?? new Map<string, HTMLImageElement>();
  probes.set(doc, known);
  if (!known.has(url)) known.set(url, Object.assign(new (viewOf(element).Image)(), { src: url }));
  return !known.get(url)!.complete;
}

function frameIsLoading(frame: HTMLIFrameElement, watch: PageWatch, app: Window): boolean {
  const doc = documentIn(frame);
  // Only the loads in the app's own document have been heard.
  if (!doc) return frame.getRootNode() === app.document && !watch.loaded.has(frame);
  const expectsPage = frame.hasAttribute('srcdoc') || /^(http|blob|data)/.test(frame.src);
  return (
    doc.readyState !== 'complete' || (expectsPage && doc.URL === 'about:blank' && !watch.loaded.has(frame))
  );
}

function pendingIn(element: Element, watch: PageWatch, app: Window): string | false {
  switch (element.localName) {
    case 'img': {
      const { complete, currentSrc, src, loading } = element as HTMLImageElement;
      return !complete && loading !== 'lazy' && (currentSrc || src);
    }
    case 'image':
    case 'use': {
      const url = (element as SVGImageElement).href?.baseVal ?? '';
      return isLoading(element, url) && url;
    }
    case 'input': {
      const { type, src } = element as HTMLInputElement;
      return type === 'image' && isLoading(element, src) && src;
    }
    case 'video': {
      const video = element as HTMLVideoElement;
      const lacksFrame =
        video.networkState === video.NETWORK_LOADING && video.readyState < video.HAVE_CURRENT_DATA;
      return isLoading(video, video.poster)
        ? video.poster
        : (lacksFrame || video.seeking) && !video.error && video.currentSrc;
    }
    case 'iframe':
      return (
        frameIsLoading(element as HTMLIFrameElement, watch, app) &&
        ((element as HTMLIFrameElement).src || 'its page')
      );
    default:
      return false;
  }
}

function pendingFonts({ roots }: Scene): string[] {
  return roots.flatMap((root) => {
    if (!('fonts' in root)) return [];
    // Layout is what makes the browser fetch a font.
    root.documentElement?.getBoundingClientRect();
    const loading = [...root.fonts].filter(({ status }) => status === 'loading');
    return loading.map(({ family }) => `the font ${family} is still loading`);
  });
}

/** A sheet that failed looks like one that is on its way, except that the browser has timed its request. */
function pendingSheets({ roots }: Scene, watch: PageWatch): string[] {
  return roots
    .flatMap((root) => [
      ...root.querySelectorAll<HTMLLinkElement>(
        'link[rel="stylesheet"][href^="/"], link[rel="stylesheet"][href*="."]',
      ),
    ])
    .filter(
      (link) =>
        !link.sheet && !link.disabled && !watch.loaded.has(link) && ['', 'text/css'].includes(link.type),
    )
    .filter((link) => viewOf(link).performance.getEntriesByName(link.href).length === 0)
    .map(({ href }) => `the style sheet ${shorten(href)} is still loading`);
}

/** Makes the function that lists what the picture still waits for. The styles are searched once, here. */
export function watchResources(scene: Scene, watch: PageWatch): () => string[] {
  const uses = findImageUses([...scene.inside, ...scene.ancestors]);
  const loading = (element: Element, url: string | false): string[] =>
    url && isNear(element, scene) ? [`${labelOf(element)} is still loading ${shorten(url)}`] : [];
  return () => [
    ...pendingSheets(scene, watch),
    ...pendingFonts(scene),
    ...scene.inside.flatMap((element) =>
      loading(element, element.isConnected && pendingIn(element, watch, scene.app)),
    ),
    ...uses.flatMap(({ element, urls }) =>
      urls.flatMap((url) => loading(element, element.isConnected && isLoading(element, url) && url)),
    ),
  ];
}

/** An image that is decoded off the main thread is left out of the frames before that is done. */
export async function decodeImages(scene: Scene): Promise<void> {
  const images = scene.inside.filter((element) => element.localName === 'img') as HTMLImageElement[];
  const late = images.filter(
    (image) => image.complete && image.naturalWidth > 0 && image.decoding === 'async',
  );
  await Promise.allSettled(late.map((image) => image.decode()));
}
