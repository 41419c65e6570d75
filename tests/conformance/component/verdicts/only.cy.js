const ran = [];

describe('with only', () => {
  it('is left out', () => {
    expect(1).to.eq(2);
  });
  it.only('runs', () => {
    expect(ran.push('test')).to.eq(1);
  });
});

describe('without only', () => {
  it('is left out', () => {
    expect(1).to.eq(2);
  });
});

describe.only('an only suite', () => {
  it('runs whole', () => {
    expect(ran.push('suite')).to.eq(2);
  });
  specify('has seen nothing else run', () => {
    expect(ran).to.eql(['test', 'suite']);
  });
});
