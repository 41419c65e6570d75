import type { StorageKind, StoredItems } from '../../../protocol/network.ts';
import { STORAGE_PAGE_PATH } from '../../../protocol/network.ts';
import type { Driver } from '../../driver.ts';
import { startTimer, stopTimer } from '../../timers.ts';

export type StorageByOrigin = Record<string, StoredItems>;

export const STORAGE_KINDS: StorageKind[] = ['localStorage', 'sessionStorage'];

/** The page never answers if the browser denies its origin storage, or a service worker replaces it. */
const FRAME_DEADLINE = 3000;

function exchangeThroughFrame(origin: string, replacement: StoredItems): Promise<StoredItems> {
  const frame = Object.assign(document.createElement('iframe'), {
    hidden: true,
    src: origin + STORAGE_PAGE_PATH,
  });
  const { port1, port2 } = new MessageChannel();
  let timer: number;
  return new Promise<StoredItems>((resolve) => {
    timer = startTimer(() => resolve({}), FRAME_DEADLINE);
    port1.onmessage = ({ data }: MessageEvent<StoredItems>) => resolve(data);
    frame.onload = () => frame.contentWindow?.postMessage(replacement, origin, [port2]);
    document.body.append(frame);
  }).finally(() => {
    stopTimer(timer);
    port1.close();
    frame.remove();
  });
}

function replaceOwn(replacement: StoredItems): void {
  for (const kind of STORAGE_KINDS.filter((kind) => replacement[kind])) {
    window[kind].clear();
    for (const [key, value] of Object.entries(replacement[kind]!)) window[kind].setItem(key, value);
  }
}

/** Replaces the storages that `replacement` names, and gives both as they then are. */
async function exchange(origin: string, replacement: StoredItems): Promise<StoredItems> {
  if (origin !== location.origin) return exchangeThroughFrame(origin, replacement);
  replaceOwn(replacement);
  return { localStorage: { ...localStorage }, sessionStorage: { ...sessionStorage } };
}

async function originsInUse({ host, request }: Driver, shouldForget = false): Promise<string[]> {
  const visited = request.testingType === 'e2e' ? await host.visitedOrigins(shouldForget) : [];
  // A secure page may not frame an insecure one.
  const reachable = visited.filter((origin) => location.protocol === 'http:' || origin.startsWith('https:'));
  return [...new Set([location.origin, ...reachable])];
}

export async function readAllStorage(driver: Driver): Promise<StorageByOrigin> {
  const origins = await originsInUse(driver);
  return Object.fromEntries(
    await Promise.all(origins.map(async (origin) => [origin, await exchange(origin, {})])),
  );
}

/** Replaces the storages of these origins. */
export async function writeStorage(storage: StorageByOrigin): Promise<void> {
  await Promise.all(Object.entries(storage).map(([origin, items]) => exchange(origin, items)));
}

/** `isPageBlank` says that no origin can store anything more until it is visited again. */
export async function clearAllStorage(
  driver: Driver,
  kinds = STORAGE_KINDS,
  isPageBlank = false,
): Promise<void> {
  const empty = Object.fromEntries(kinds.map((kind) => [kind, {}]));
  await Promise.all((await originsInUse(driver, isPageBlank)).map((origin) => exchange(origin, empty)));
}
