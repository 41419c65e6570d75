import path from 'path';
import { createHash } from 'crypto';
import { double } from './modules/common.cjs';
import * as clock from './modules/clock.js';
// oxlint-disable-next-line import/default
import mixed from './modules/mixed.js';
import { name as scriptName } from './modules/script.js';
import fruit from './modules/fruit.json';

describe('the modules of a spec', () => {
  it('imports JSON and CommonJS', () => {
    expect([fruit.name, double(2)]).to.deep.equal(['fig', 4]);
  });

  it('requires next to imports', () => {
    expect(require('./modules/fruit.json').name).to.equal('fig');
  });

  it('requires a default export directly', () => {
    expect(require('./modules/only-default.js').only).to.equal('default');
  });

  it('imports a module that mixes import and module.exports', () => {
    expect(mixed.name).to.equal('fig');
  });

  it('imports a module that begins with a hashbang', () => {
    expect(scriptName).to.equal('fig');
  });

  it('gives import.meta.url as a file URL', () => {
    expect(import.meta.url).to.match(/^file:\/\/.*\/e2e\/bundling\.cy\.js$/);
  });

  it('stubs an export', () => {
    cy.stub(clock, 'today').returns('Friday');
    expect(clock.today()).to.equal('Friday');
  });

  it('fails on an assignment to an undeclared name', (done) => {
    failsWith(done, /undeclared is not defined|undeclared variable/);
    undeclared = 1;
  });

  it('requires a computed path', () => {
    const name = ['fr', 'uit'].join('');
    expect(require(`./modules/${name}.json`).name).to.equal('fig');
  });

  it('has a `require` that can be looked at', () => {
    expect([typeof require, typeof require?.resolve]).to.deep.equal(['function', 'function']);
  });

  it('resolves a module to a path that can be read', () => {
    expect(require.resolve('./modules/only-default')).to.equal('./e2e/modules/only-default.js');
    cy.readFile(require.resolve('./modules/fruit.json')).its('name').should('equal', 'fig');
    cy.readFile(require.resolve('picomatch/package.json')).its('name').should('equal', 'picomatch');
  });

  it('reports a module that is only named at run time as missing', () => {
    const name = String(Math.random());
    expect(() => require(name))
      .to.throw('Cannot find module')
      .with.property('code', 'MODULE_NOT_FOUND');
  });

  it('requires the files of a folder', () => {
    const files = require.context('./modules', false, /(fruit|default)\.js/);
    expect(files.keys()).to.deep.equal(['./fruit.json', './only-default.js']);
    expect(files('./fruit.json').name).to.equal('fig');
    expect(() => files('./clock.js')).to.throw('Cannot find module');
  });

  it('imports on demand', () => {
    cy.wrap(import('./modules/only-default.js')).its('default.only').should('equal', 'default');
  });

  it('has modules of Node', () => {
    expect(path.join('a', '..', 'b')).to.equal('b');
    expect(createHash('md5').update('fig').digest('hex')).to.have.length(32);
  });

  it('has globals of Node', () => {
    expect(Buffer.from('fig').toString('base64')).to.equal('Zmln');
    expect(process.env.UNSET).to.equal(undefined);
    expect(global).to.equal(window);
    expect([__dirname, __filename]).to.deep.equal(['e2e', 'e2e/bundling.cy.js']);
  });

  it('has a window apart from the page', () => {
    cy.visit('/shop').then((win) => expect(win).not.to.equal(window));
  });
});
