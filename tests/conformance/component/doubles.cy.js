const shared = { read: () => 'real' };

describe('spy and stub', () => {
  it('records calls and keeps the behaviour', () => {
    const spy = cy.spy(shared, 'read');
    expect(shared.read('a')).to.eq('real');
    expect(spy).to.have.been.calledOnceWith('a');
  });

  it('replaces a method', () => {
    cy.stub(shared, 'read').returns('fake');
    expect(shared.read()).to.eq('fake');
  });

  it('has restored the method', () => {
    expect(shared.read()).to.eq('real');
  });

  it('takes a replacement function or value', () => {
    const box = { fn: () => 1, n: 1 };
    cy.stub(box, 'fn', () => 2);
    cy.stub(box, 'n', 3);
    expect([box.fn(), box.n]).to.eql([2, 3]);
  });

  it('spies on a bare function', () => {
    const spy = cy.spy((n) => n * 2);
    expect(spy(2)).to.eq(4);
    expect(spy).to.have.returned(4);
  });

  it('is retried through its alias', function () {
    const stub = cy.stub().as('save');
    cy.on('command:retry', () => stub('late'));
    cy.get('@save').should('have.been.calledWith', 'late');
    expect(this.save).to.eq(stub);
  });

  it('aliases withArgs apart', () => {
    const stub = cy.stub().log(false);
    stub.withArgs('a').as('withA').returns(1);
    expect([stub('a'), stub('b')]).to.eql([1, undefined]);
    cy.get('@withA').should('have.been.calledOnce');
  });

  it('resolves and rejects', () => {
    cy.wrap(cy.stub().resolves('ok')()).should('eq', 'ok');
    cy.wrap(
      cy
        .stub()
        .rejects(new Error('no'))()
        .catch((error) => error.message),
    ).should('eq', 'no');
  });

  it('answers each call differently', () => {
    const stub = cy.stub().as('next');
    stub.onFirstCall().returns(1).onSecondCall().throws(new Error('empty'));
    expect(stub()).to.eq(1);
    expect(stub).to.throw('empty');
  });

  it('stubs a method of the window', () => {
    cy.stub(window, 'prompt').returns('typed');
    expect(window.prompt()).to.eq('typed');
  });

  it('fails when it was never called, naming the alias', (done) => {
    cy.stub().as('save');
    failsWith(done, 'expected save to have been called');
    cy.get('@save', { timeout: 30 }).should('have.been.called');
  });

  it('fails to stub a method twice', (done) => {
    failsWith(done, 'already wrapped');
    cy.stub(shared, 'read');
    cy.stub(shared, 'read');
  });

  it('fails to stub a method that is not there', (done) => {
    failsWith(done, 'non-existent');
    cy.stub(shared, 'missing');
  });
});

describe('clock', () => {
  it('starts at the epoch', () => {
    cy.clock().then(() => expect(Date.now()).to.eq(0));
  });

  it('has restored the real time', () => {
    expect(Date.now()).to.be.above(1e12);
  });

  it('starts at a date and moves by ticks', () => {
    cy.clock(new Date(5000));
    cy.tick(250).then(() => expect(new Date().getTime()).to.eq(5250));
  });

  it('fires timers only when they are due', () => {
    const fired = [];
    cy.clock().then(() => {
      setTimeout(() => fired.push('timeout'), 100);
      setInterval(() => fired.push('interval'), 60);
    });
    cy.tick(99).then(() => expect(fired).to.eql(['interval']));
    cy.tick(21).then(() => expect(fired).to.eql(['interval', 'timeout', 'interval']));
  });

  it('fakes animation frames and performance.now', () => {
    const frame = cy.stub();
    cy.clock().then(() => {
      requestAnimationFrame(frame);
    });
    cy.tick(16).then(() => expect([frame.callCount, performance.now()]).to.eql([1, 16]));
  });

  it('leaves microtasks real', () => {
    cy.clock()
      .then(() => new Promise((resolve) => queueMicrotask(() => resolve('ran'))))
      .should('eq', 'ran');
  });

  it('fakes only the functions named', () => {
    cy.clock(0, ['Date']);
    cy.then(() => new Promise((resolve) => setTimeout(() => resolve(Date.now())))).should('eq', 0);
  });

  it('does not stop waits and retries', () => {
    let calls = 0;
    cy.clock();
    cy.wait(5)
      .wrap(null)
      .should(() => expect(++calls).to.eq(3));
  });

  it('yields the same clock again, also as this.clock', function () {
    cy.clock(10).then((first) => cy.clock(20).should('eq', first));
    cy.then(() => expect([Date.now(), this.clock.details().now]).to.eql([10, 10]));
  });

  it('sets the time without firing timers', () => {
    const timer = cy.stub();
    cy.clock().then((clock) => {
      setTimeout(timer, 10);
      clock.setSystemTime(1000);
      expect([Date.now(), timer.callCount]).to.eql([1000, 0]);
    });
  });

  it('is restored on request, and can start again', () => {
    cy.clock().invoke('restore');
    cy.then(() => expect(Date.now()).to.be.above(1e12));
    cy.clock(7).then(() => expect(Date.now()).to.eq(7));
  });

  it('fails to tick without a clock', (done) => {
    failsWith(done, 'cannot be called without first calling `cy.clock()`');
    cy.tick(1);
  });

  it('fails on a time that is not a number', (done) => {
    failsWith(done, 'only accepts a number');
    cy.clock('noon');
  });

  it('fails with the error of a timer', (done) => {
    failsWith(done, 'boom');
    cy.clock().then(() => {
      setTimeout(() => {
        throw new Error('boom');
      }, 5);
    });
    cy.tick(5);
  });
});
