// Cypress looks twice, 16 ms apart, and misses these whenever no frame is drawn in between.
describe('acting on an element that frames move', () => {
  it('waits for a transition that starts slowly to end', () => {
    const button = show('<button style="translate: 0">A</button>').firstChild;
    let left;
    button.onclick = () => (left = button.getBoundingClientRect().left);
    button.animate({ translate: ['0', '400px'] }, { duration: 200, easing: 'ease-in', fill: 'forwards' });
    cy.get('button')
      .click()
      .then(() => expect(left).to.equal(408));
  });

  it('waits for a script that moves it frame by frame', () => {
    const button = show('<button style="position: absolute; left: 0">A</button>').firstChild;
    let left = 0;
    let clickedAt;
    button.onclick = () => (clickedAt = left);
    (function step() {
      left += 100;
      button.style.left = `${left}px`;
      if (left < 400) requestAnimationFrame(step);
    })();
    cy.get('button')
      .click({ animationDistanceThreshold: 1 })
      .then(() => expect(clickedAt).to.equal(400));
  });

  it('has told the page of its own scrolling before it clicks', () => {
    const events = [];
    show('<button style="margin: 1000px 0">A</button>');
    addEventListener('scroll', () => events.push('scroll'), { once: true });
    addEventListener('click', () => events.push('click'), { once: true });
    cy.get('button').click();
    cy.wrap(events).should('eql', ['scroll', 'click']);
  });

  it('does not wait at all in a page at rest', () => {
    show('<button>A</button>');
    const onRetry = cy.spy();
    cy.wait(60).then(() => void cy.on('command:retry', onRetry));
    cy.get('button').click({ scrollBehavior: 'nearest' });
    cy.then(() => expect(onRetry).not.to.have.been.called);
  });

  const SLIDE = { duration: 600_000, iterations: Infinity };
  const STRICT = { timeout: 120, animationDistanceThreshold: 0, scrollBehavior: false };

  it('fails while a parent slides', (done) => {
    failsWith(done, '`cy.click()` could not be issued because');
    show('<button>A</button>').animate({ translate: ['0', '6000000px'] }, SLIDE);
    cy.get('button').click(STRICT);
  });

  it('fails while a growing neighbour pushes it', (done) => {
    failsWith(done, '`cy.click()` could not be issued because');
    show('<p></p><button>A</button>').firstChild.animate({ height: ['1px', '6000000px'] }, SLIDE);
    cy.get('button').click(STRICT);
  });

  it('fails while the shadow box that it is slotted into slides', (done) => {
    failsWith(done, '`cy.click()` could not be issued because');
    const root = show('<p><button>A</button></p>').firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<div><slot></slot></div>';
    root.firstChild.animate({ translate: ['0', '6000000px'] }, SLIDE);
    cy.get('button').click(STRICT);
  });
});
