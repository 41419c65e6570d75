import type { PageWindow } from '../frames/frames.ts';

/** A counter under an integer hash: small, fast, and even enough for a page's needs. */
function createGenerator(seed: number): () => number {
  let state = seed;
  return () => {
    let value = (state = (state + 0x9e3779b9) | 0);
    value = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
    value = Math.imul(value ^ (value >>> 15), 0x735a2d97);
    return (value ^ (value >>> 15)) >>> 0;
  };
}

/** Each page of a visit gets a sequence of its own, so that ids made on two pages differ. */
function generatorFor(seed: number, pageNumber: number): () => number {
  return createGenerator(createGenerator(seed + pageNumber)());
}

export function seedMath(win: PageWindow, seed: number, pageNumber: number): void {
  const next = generatorFor(seed, pageNumber);
  win.Math.random = () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}

/** For replays only: a visit that is being recorded keeps real keys. */
export function seedCrypto(win: PageWindow, seed: number, pageNumber: number): void {
  const next = generatorFor(~seed, pageNumber);
  const { prototype } = win.Crypto;
  const { getRandomValues } = prototype;
  prototype.getRandomValues = function (array) {
    // The browser's own function rejects what it should.
    getRandomValues.call(this, array);
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    for (let index = 0; index < bytes.length; index++) bytes[index] = next();
    return array;
  };
  if (!('randomUUID' in prototype)) return;
  const digit = (place: string): string => (place === 'x' ? next() % 16 : 8 + (next() % 4)).toString(16);
  prototype.randomUUID = () =>
    'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit) as ReturnType<Crypto['randomUUID']>;
}
