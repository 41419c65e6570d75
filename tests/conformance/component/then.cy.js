describe('then', () => {
  it('yields what the callback returns', () => {
    cy.wrap(1)
      .then((n) => n + 1)
      .should('eq', 2);
  });

  it('keeps the subject when the callback returns undefined', () => {
    cy.wrap(1)
      .then(() => {})
      .should('eq', 1);
  });

  it('yields null and false as they are', () => {
    cy.wrap(1)
      .then(() => null)
      .should('be.null');
    cy.wrap(1)
      .then(() => false)
      .should('be.false');
  });

  it('yields the subject of the last command inside', () => {
    cy.wrap(1)
      .then(() => {
        cy.wrap(2);
        cy.wrap(3);
      })
      .should('eq', 3);
  });

  it('yields the last command inside even when an earlier one is returned', () => {
    cy.wrap(1)
      .then(() => {
        const first = cy.wrap(2);
        cy.wrap(3);
        return first;
      })
      .should('eq', 3);
  });

  it('awaits a native promise', () => {
    cy.then(() => new Promise((resolve) => setTimeout(resolve, 10, 'late'))).should('eq', 'late');
  });

  it('awaits a Bluebird promise', () => {
    cy.then(() => Cypress.Promise.delay(5).return('late')).should('eq', 'late');
  });

  it('runs commands queued after an await', () => {
    cy.wrap(1)
      .then(async () => {
        await new Promise((resolve) => setTimeout(resolve, 5));
        cy.wrap(2);
      })
      .should('eq', 2);
  });

  it('lets an async callback return a chain', () => {
    cy.wrap(1)
      .then(async () => cy.wrap(2))
      .should('eq', 2);
  });

  it('prefers the value of an async callback to its commands', () => {
    cy.wrap(1)
      .then(async () => {
        cy.wrap(2);
        return 3;
      })
      .then((subject) => expect(subject).to.eq(3));
  });

  it('wraps a returned element in jQuery', () => {
    show('<b>x</b>');
    cy.get('b')
      .then(($b) => $b[0])
      .then(($b) => expect(Cypress.dom.isJquery($b)).to.be.true);
  });

  it('wraps a returned array of elements in jQuery', () => {
    show('<b>x</b><b>y</b>');
    cy.get('b')
      .then(($b) => $b.toArray())
      .last()
      .should('have.text', 'y');
  });

  it('runs nested commands before later ones', () => {
    const order = [];
    cy.then(() => {
      order.push('a');
      cy.then(() => {
        order.push('b');
        cy.then(() => {
          order.push('c');
        });
      });
    });
    cy.then(() => expect(order).to.eql(['a', 'b', 'c']));
  });

  it('runs no command until the test body has returned', () => {
    const order = [];
    cy.then(() => {
      order.push('command');
    });
    order.push('body');
    cy.wrap(order).should('eql', ['body', 'command']);
  });

  it('gives the page no turn between two commands', () => {
    let fired = false;
    cy.then(() => {
      setTimeout(() => (fired = true));
    });
    cy.wrap(1).then(() => expect(fired).to.be.false);
  });

  it('calls the callback with the Mocha context', function () {
    this.fruit = 'fig';
    cy.then(function () {
      expect(this.fruit).to.eq('fig');
    });
  });

  it('retries the last inner query with the outer assertion', () => {
    const stage = show('<b>old</b>');
    cy.on('command:retry', () => (stage.innerHTML = '<b>new</b>'));
    cy.then(() => cy.get('b')).should('have.text', 'new');
  });

  it('recurses a thousand deep', () => {
    const countDown = (n) => (n === 0 ? cy.wrap('end', { log: false }) : cy.then(() => countDown(n - 1)));
    countDown(1000).should('eq', 'end');
  });

  it('keeps the subject of a saved chain', () => {
    const saved = cy.wrap('saved');
    cy.wrap('other');
    saved.then((subject) => expect(subject).to.eq('saved'));
  });

  it('fails without retrying an assertion that follows it', (done) => {
    const box = { n: 1 };
    cy.on('fail', (error) => {
      expect(error.message).not.to.include('Timed out');
      done();
    });
    cy.on('command:retry', () => (box.n = 2));
    cy.then(() => box).should('have.property', 'n', 2);
  });

  it('fails when the callback throws', (done) => {
    failsWith(done, 'boom');
    cy.then(() => {
      throw new Error('boom');
    });
  });

  it('fails when the promise rejects', (done) => {
    failsWith(done, 'boom');
    cy.then(() => Promise.reject(new Error('boom')));
  });

  it('fails when the promise never resolves', (done) => {
    failsWith(done, '`cy.then()` timed out after waiting `30ms`', 'returned a promise that never resolved');
    cy.then({ timeout: 30 }, () => new Promise(() => {}));
  });

  it('fails when the callback queues commands and returns a value', (done) => {
    failsWith(done, 'mixing up async and sync code');
    cy.then(() => {
      cy.wrap(1);
      return 2;
    });
  });
});

describe('each', () => {
  it('passes item, index and collection', () => {
    const calls = [];
    cy.wrap(['a', 'b']).each((...args) => {
      calls.push(args);
    });
    cy.wrap(calls).should('eql', [
      ['a', 0, ['a', 'b']],
      ['b', 1, ['a', 'b']],
    ]);
  });

  it('wraps each element and yields the whole collection', () => {
    const texts = [];
    show('<b>x</b><b>y</b>');
    cy.get('b')
      .each(($b) => {
        texts.push($b.text());
        cy.wrap('other');
      })
      .then(($all) => {
        expect($all).to.have.length(2);
        expect(texts).to.eql(['x', 'y']);
      });
  });

  it('stops when the callback returns false', () => {
    const seen = [];
    cy.wrap([1, 2, 3]).each((n) => {
      seen.push(n);
      return n < 2;
    });
    cy.wrap(seen).should('eql', [1, 2]);
  });

  it('awaits each promise in turn', () => {
    const seen = [];
    cy.wrap([20, 1]).each((ms) => Cypress.Promise.delay(ms).then(() => seen.push(ms)));
    cy.wrap(seen).should('eql', [20, 1]);
  });

  it('calls every callback before any command inside', () => {
    const order = [];
    cy.wrap([1, 2]).each((n) => {
      order.push(`callback ${n}`);
      cy.then(() => {
        order.push(`command ${n}`);
      });
    });
    cy.wrap(order).should('eql', ['callback 1', 'callback 2', 'command 1', 'command 2']);
  });

  it('fails on a subject with no length', (done) => {
    failsWith(done, 'can only operate on an array like subject');
    cy.wrap({}).each(() => {});
  });

  it('fails without a callback', (done) => {
    failsWith(done, 'must be passed a callback function');
    cy.wrap([1]).each();
  });
});

describe('spread', () => {
  it('passes the items as arguments', () => {
    cy.wrap([1, 2])
      .spread((a, b) => a + b)
      .should('eq', 3);
  });

  it('passes elements unwrapped', () => {
    show('<b>x</b><b>y</b>');
    cy.get('b')
      .spread((x, y) => x.textContent + y.textContent)
      .should('eq', 'xy');
  });

  it('fails on a subject that is not like an array', (done) => {
    failsWith(done, 'requires the existing subject be array-like');
    cy.wrap({}).spread(() => {});
  });
});

describe('wrap', () => {
  it('retries its assertions', () => {
    const box = { n: 1 };
    cy.on('command:retry', () => box.n++);
    cy.wrap(box).should('have.property', 'n', 3);
  });

  it('awaits a promise', () => {
    cy.wrap(Promise.resolve('value')).should('eq', 'value');
  });

  it('makes an element a jQuery subject', () => {
    cy.wrap(show('<b>x</b>')).find('b').should('have.text', 'x');
  });

  it('yields undefined and null', () => {
    cy.wrap().should('be.undefined');
    cy.wrap(null).should('be.null');
  });

  it('fails when the promise rejects', (done) => {
    failsWith(done, 'boom');
    cy.then(() => {
      cy.wrap(Cypress.Promise.delay(5).throw(new Error('boom')));
    });
  });

  it('fails when the promise never resolves', (done) => {
    failsWith(done, '`cy.wrap()` timed out waiting `30ms`');
    cy.wrap(new Promise(() => {}), { timeout: 30 });
  });

  it('fails on an empty collection', (done) => {
    failsWith(done, 'Expected to find element');
    cy.wrap(Cypress.$('.none'), { timeout: 30 });
  });
});

describe('wait, log and end', () => {
  it('waits for the time given and keeps the subject', () => {
    let fired = false;
    cy.then(() => {
      setTimeout(() => (fired = true), 10);
    });
    cy.wrap('subject')
      .wait(60)
      .then((subject) => expect([subject, fired]).to.eql(['subject', true]));
  });

  it('waits longer than the command timeout', { defaultCommandTimeout: 50 }, () => {
    cy.wrap(1).wait(120).should('eq', 1);
  });

  it('yields null from log and end', () => {
    cy.wrap(1).log('note').should('be.null');
    cy.wrap(1).end().should('be.null');
  });

  it('fails to wait for something that is no time and no alias', (done) => {
    failsWith(done, '`cy.wait()` only accepts a number');
    cy.wait({});
  });
});
