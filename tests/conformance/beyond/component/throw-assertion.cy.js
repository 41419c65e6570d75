describe('the throw assertion', () => {
  const sour = () => {
    throw new TypeError('sour fig');
  };

  it("recognises the spec's error classes and patterns", () => {
    expect(sour).to.throw(TypeError, /^sour/).and.to.have.property('message', 'sour fig');
    expect(sour).to.throw(Error);
    assert.throws(sour, /fig$/);
  });

  it('fails on another class', (done) => {
    failsWith(done, "to throw 'RangeError'");
    expect(sour).to.throw(RangeError);
  });

  it('fails not.to.throw on that class', (done) => {
    failsWith(done, "to not throw 'TypeError'");
    expect(sour).not.to.throw(TypeError);
  });

  it('fails on another message', (done) => {
    failsWith(done, 'matching /kiwi/');
    expect(sour).to.throw(/kiwi/);
  });
});
