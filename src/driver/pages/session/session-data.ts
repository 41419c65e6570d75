import type { Cookie, StorageKind } from '../../../protocol/network.ts';
import type { Driver } from '../../driver.ts';
import {
  clearAllStorage,
  readAllStorage,
  STORAGE_KINDS,
  type StorageByOrigin,
  writeStorage,
} from '../../network/state/storage.ts';

type OriginItems = { origin: string; value: Record<string, string> }[];

/** In the shape that `Cypress.session.getCurrentSessionData()` gives. */
export type SessionData = { cookies: Cookie[] } & Record<StorageKind, OriginItems>;

export async function readSessionData(driver: Driver): Promise<SessionData> {
  const [cookies, storage] = await Promise.all([driver.host.getCookies(), readAllStorage(driver)]);
  const itemsOf = (kind: StorageKind): OriginItems =>
    Object.entries(storage)
      .map(([origin, items]) => ({ origin, value: items[kind] ?? {} }))
      .filter(({ value }) => Object.keys(value).length > 0);
  return { cookies, localStorage: itemsOf('localStorage'), sessionStorage: itemsOf('sessionStorage') };
}

export async function clearSessionData(driver: Driver): Promise<void> {
  await Promise.all([driver.host.clearCookies(), clearAllStorage(driver)]);
}

export async function writeSessionData(driver: Driver, data: SessionData): Promise<void> {
  const storage: StorageByOrigin = {};
  for (const kind of STORAGE_KINDS) {
    for (const { origin, value } of data[kind]) (storage[origin] ??= {})[kind] = value;
  }
  await Promise.all([driver.host.setCookies(data.cookies), writeStorage(storage)]);
}
