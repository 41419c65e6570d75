import './es-modules/order-awaits.js';
import './es-modules/order-sibling.js';
import './es-modules/sheet.css';
import * as barrel from './es-modules/barrel.js';
import anonymous, { count, increment, receiver, Shape } from './es-modules/counter.js';
import { seenFromSecond } from './es-modules/cycle-first.js';
import data from './es-modules/data.json';
import note from './es-modules/note.txt?raw';
import noteUrl from './es-modules/note.txt';
import { order } from './es-modules/order.js';

describe('ES modules', () => {
  it('keeps imports live', () => {
    const before = count;
    increment();
    expect({ count }).to.deep.equal({ count: before + 1 });
    expect(Reflect.get(barrel, 'current count')).to.equal(before + 1);
  });

  it('calls an import without a receiver', () => {
    expect(receiver()).to.equal(undefined);
    expect(receiver`tagged`).to.equal(undefined);
    expect(new Shape()).to.be.instanceOf(Shape);
  });

  it('lets inner variables hide imports', () => {
    const fromParameter = (({ count }) => count)({ count: 'parameter' });
    function fromHoistedVariable() {
      for (const flag of [true]) if (flag) var increment = 'hoisted'; // oxlint-disable-line no-var
      return increment;
    }
    expect([fromParameter, fromHoistedVariable()]).to.deep.equal(['parameter', 'hoisted']);
  });

  it('names anonymous default exports', () => {
    expect([anonymous.name, barrel.default.name]).to.deep.equal(['default', 'default']);
  });

  it('lists a namespace in order, without ambiguous names', () => {
    expect(Object.keys(barrel)).to.deep.equal([
      'anonymous',
      'count',
      'counter',
      'current count',
      'default',
      'increment',
      'receiver',
    ]);
    expect(Reflect.get(barrel, Symbol.toStringTag)).to.equal('Module');
  });

  it('hoists functions, but not constants, in a cycle', () => {
    expect(seenFromSecond).to.deep.equal(['hoisted', 'ReferenceError']);
  });

  it('evaluates siblings during a top-level await, and the importer after it', () => {
    expect(order).to.deep.equal(['before await', 'sibling', 'after await']);
  });

  it('shares instances with dynamic imports', async () => {
    const lazy = await import('./es-modules/lazy.js');
    increment();
    expect(lazy.count).to.equal(count);
    expect(await import('./es-modules/counter.js')).to.equal(barrel.counter);
    expect(lazy.url).to.equal(`${location.origin}/__cypress/src/component/es-modules/lazy.js`);
  });

  it('imports styles, JSON, text and asset URLs', () => {
    show('<b class="from-sheet">x</b>');
    cy.get('b').should('have.css', 'color', 'rgb(1, 2, 3)');
    expect(data).to.deep.equal({ fruit: 'fig' });
    expect(note).to.equal('plain text\n');
    expect(noteUrl).to.equal('/__cypress/src/component/es-modules/note.txt');
  });

  it('fails to assign to a namespace', () => {
    const namespace = barrel;
    expect(() => (namespace.count = 5)).to.throw();
    expect(namespace.count).to.equal(count);
  });

  it('fails each import of a module that throws', async () => {
    const first = await import('./es-modules/throws.js').catch((error) => error);
    const second = await import('./es-modules/throws.js').catch((error) => error);
    expect(first.message).to.equal('broken on load');
    expect(second).to.equal(first);
  });

  it('fails to import a name that is not exported', async () => {
    const error = await import('./es-modules/missing-export.broken.js').catch((error) => error);
    expect(error.name).to.equal('SyntaxError');
    expect(error.message).to.match(/(does not|doesn't) provide an export named/);
  });

  it('fails to import a module that does not exist', async () => {
    const path = './es-modules/absent.js';
    const error = await import(/* @vite-ignore */ path).catch((error) => error);
    expect(error.name).to.equal('TypeError');
  });
});
