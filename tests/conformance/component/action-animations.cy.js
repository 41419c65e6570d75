const FAST_SLIDE = [{ translate: '0' }, { translate: '400px' }];

describe('acting on an element that may be moving', () => {
  it('waits until a script has stopped moving it', () => {
    const button = show('<button style="position: absolute; left: 0">A</button>').firstChild;
    let left = 0;
    let clickedAt;
    button.onclick = () => (clickedAt = left);
    const ticker = setInterval(() => left === 400 && clearInterval(ticker), 5);
    cy.on('command:retry', () => left < 400 && (button.style.left = `${(left += 100)}px`));
    cy.get('button')
      .click({ animationDistanceThreshold: 1 })
      .then(() => expect(clickedAt).to.equal(400));
  });

  it('acts during a fade', () => {
    show('<input type="checkbox">').animate({ opacity: [0, 1] }, { duration: 100, iterations: Infinity });
    cy.get('input').click().should('be.checked');
  });

  it('acts beside a spinner', () => {
    const spinner = show('<input type="checkbox"><p style="width: 9px">/</p>').lastChild;
    spinner.animate({ rotate: ['0deg', '360deg'] }, { duration: 100, iterations: Infinity });
    cy.get('input').click().should('be.checked');
  });

  it('acts beside a progress bar that keeps starting transitions', () => {
    const [box, bar] = show('<input type="checkbox"><p style="height: 9px"></p>').children;
    (function advance() {
      bar.animate({ width: ['10px', '20px'] }, 60);
      if (!box.checked) setTimeout(advance, 20);
    })();
    cy.get('input').click().should('be.checked');
  });

  it('acts on an element that drifts slowly', () => {
    show('<input type="checkbox">').firstChild.animate(FAST_SLIDE, 60_000);
    cy.get('input').click().should('be.checked');
  });

  it('acts on an element whose animation is paused', () => {
    show('<input type="checkbox">').firstChild.animate(FAST_SLIDE, 200).pause();
    cy.get('input').click().should('be.checked');
  });

  it('acts while the page runs an endless frame loop', () => {
    const box = show('<input type="checkbox">').firstChild;
    (function loop() {
      if (!box.checked) requestAnimationFrame(loop);
    })();
    cy.get('input').click().should('be.checked');
  });
});

describe('an element that never stops moving', () => {
  let ticker;
  beforeEach(() => {
    const box = show('<input type="checkbox" style="position: absolute; left: 0">').firstChild;
    let left = 0;
    const move = () => (box.style.left = `${(left = (left + 97) % 449)}px`);
    ticker = setInterval(move, 5);
    cy.on('command:retry', move);
  });
  afterEach(() => clearInterval(ticker));

  it('is acted on without waitForAnimations', () => {
    cy.get('input').click({ waitForAnimations: false }).should('be.checked');
  });

  it('is acted on when the config turns the wait off', { waitForAnimations: false }, () => {
    cy.get('input').check().should('be.checked');
  });

  it('is acted on under a higher threshold', () => {
    cy.get('input').click({ animationDistanceThreshold: 1000 }).should('be.checked');
  });

  it('is acted on when the config raises the threshold', { animationDistanceThreshold: 1000 }, () => {
    cy.get('input').click().should('be.checked');
  });

  it('is acted on when forced', () => {
    cy.get('input').click({ force: true }).should('be.checked');
  });

  it('fails a click', (done) => {
    failsWith(done, '`cy.click()` could not be issued because');
    cy.get('input').click({ timeout: 100, animationDistanceThreshold: 0 });
  });

  it('fails a trigger', (done) => {
    failsWith(done, '`cy.trigger()` could not be issued because');
    cy.get('input').trigger('mouseover', { timeout: 100, animationDistanceThreshold: 0 });
  });
});
