it('refuses to forget a module, rather than giving the same one again', () => {
  const path = require.resolve('../../e2e/modules/only-default.js');
  expect(() => delete require.cache[path]).to.throw('cannot be loaded again');
});
