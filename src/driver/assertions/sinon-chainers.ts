import chai from 'chai';

declare const require: (name: string) => unknown;

/** In a page, sinon-chai exports nothing: it adds itself to a global `chai`. */
export function addSinonChainers(): void {
  Reflect.set(globalThis, 'chai', chai);
  const exported = require('sinon-chai');
  Reflect.deleteProperty(globalThis, 'chai');
  if (typeof exported === 'function') chai.use(exported as Chai.ChaiPlugin);
}
