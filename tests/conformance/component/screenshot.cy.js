describe('screenshot', () => {
  const margins = '<style>body { margin: 0 }</style>';
  let saved;
  const onAfterScreenshot = (_$el, details) => (saved = details);

  /** Yields a function from a point of the last screenshot to its colour, as `r,g,b`. */
  const readColours = () =>
    cy
      .then(() => cy.readFile(saved.path, 'base64'))
      .then(async (base64) => {
        const image = await createImageBitmap(Cypress.Blob.base64StringToBlob(base64, 'image/png'));
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        return { at: (x, y) => context.getImageData(x, y, 1, 1).data.slice(0, 3).join() };
      });

  it('captures the viewport', () => {
    show('<div style="height: 900px"></div>');
    cy.screenshot({ capture: 'viewport', onAfterScreenshot }).then(() => {
      expect(saved.dimensions).to.deep.equal({ width: 500, height: 500 });
      expect(saved.path).to.match(/screenshot\.cy\.js.screenshot -- captures the viewport\.png$/);
    });
  });

  it('captures the full page, and scrolls back', () => {
    show(
      `${margins}<div style="height: 1100px; background: red"></div><div style="height: 100px; background: blue"></div>`,
    );
    window.scrollTo(0, 30);
    cy.screenshot({ onAfterScreenshot });
    readColours().then(({ at }) => {
      expect(saved.dimensions).to.deep.equal({ width: 500, height: 1200 });
      expect([at(10, 1099), at(10, 1100), at(499, 1199)]).to.deep.equal(['255,0,0', '0,0,255', '0,0,255']);
      expect(window.scrollY).to.equal(30);
    });
  });

  it('captures an element below the fold, and yields it', () => {
    show('<div style="height: 900px"></div><p style="width: 120px; height: 40px; background: lime"></p>');
    cy.get('p').screenshot({ onAfterScreenshot }).should('match', 'p');
    readColours().then(({ at }) => {
      expect(saved.dimensions).to.deep.equal({ width: 120, height: 40 });
      expect([at(0, 0), at(119, 39)]).to.deep.equal(['0,255,0', '0,255,0']);
    });
  });

  it('adds padding', () => {
    show('<p style="margin: 50px; width: 120px; height: 40px"></p>');
    cy.get('p').screenshot({ padding: [10, 20], onAfterScreenshot });
    cy.then(() => expect(saved.dimensions).to.deep.equal({ width: 160, height: 60 }));
  });

  it('clips', () => {
    show(`${margins}<div style="margin-left: 100px; height: 100px; background: red"></div>`);
    cy.screenshot({ clip: { x: 90, y: 0, width: 30, height: 20 }, onAfterScreenshot });
    readColours().then(({ at }) => {
      expect(saved.dimensions).to.deep.equal({ width: 30, height: 20 });
      expect([at(9, 0), at(10, 0)]).to.deep.equal(['255,255,255', '255,0,0']);
    });
  });

  it('blacks out elements for as long as it takes', () => {
    show(`${margins}<div class="secret" style="width: 50px; height: 50px; background: red"></div>`);
    cy.screenshot({ blackout: ['.secret'], onAfterScreenshot });
    readColours().then(({ at }) => expect([at(49, 49), at(50, 50)]).to.deep.equal(['0,0,0', '255,255,255']));
    cy.then(() => expect(document.elementFromPoint(10, 10).className).to.equal('secret'));
  });

  it('captures the element of within', () => {
    show('<p style="width: 120px; height: 40px"></p>');
    cy.get('p').within(() => cy.screenshot({ onAfterScreenshot }));
    cy.then(() => expect(saved.dimensions).to.deep.equal({ width: 120, height: 40 }));
  });

  it('calls onBeforeScreenshot with animations off', () => {
    show('<p style="animation: spin 9s infinite">Text</p>');
    let animation;
    cy.get('p').screenshot({ onBeforeScreenshot: ($el) => (animation = $el.css('animation-name')) });
    cy.get('p').should('have.css', 'animation-name', 'spin');
    cy.then(() => expect(animation).to.equal('none'));
  });

  it('numbers a name that is taken, unless told to overwrite', () => {
    const paths = [];
    const options = {
      clip: { x: 0, y: 0, width: 5, height: 5 },
      onAfterScreenshot: (_$el, { path }) => paths.push(path),
    };
    cy.screenshot('menu/op:en?', options);
    cy.screenshot('menu/op:en?', options);
    cy.screenshot('menu/op:en?', { ...options, overwrite: true });
    cy.then(() => {
      const names = paths.map((path) => path.split(/[\\/]/).slice(-2).join('/'));
      expect(names).to.deep.equal(['menu/open.png', 'menu/open (1).png', 'menu/open.png']);
    });
  });

  it('names the attempt', { retries: 1 }, () => {
    cy.screenshot('again', { onAfterScreenshot }).then(() =>
      expect(saved.path).to.match(/again \(attempt 2\)\.png$/),
    );
  });

  describe('in a hook', () => {
    beforeEach(() => cy.screenshot({ onAfterScreenshot }));

    it('names the hook', () => {
      expect(saved.path).to.match(/screenshot -- in a hook -- names the hook -- before each hook\.png$/);
    });
  });

  it('takes defaults', () => {
    Cypress.Screenshot.defaults({ capture: 'viewport' });
    show('<div style="height: 900px"></div>');
    cy.screenshot({ onAfterScreenshot }).then(() => {
      Cypress.Screenshot.defaults({ capture: 'fullPage' });
      expect(saved.dimensions.height).to.equal(500);
    });
  });

  it('fails on several elements', (done) => {
    failsWith(done, '`cy.screenshot()` only works for a single element');
    show('<p>One</p><p>Two</p>');
    cy.get('p').screenshot();
  });

  it('fails on an element without height', (done) => {
    failsWith(done, 'a height greater than zero');
    show('<p></p>');
    cy.get('p').screenshot();
  });

  it('fails on an unknown capture', (done) => {
    failsWith(done, '`cy.screenshot()` `capture` option must be one of');
    cy.screenshot({ capture: 'all' });
  });

  it('fails on an incomplete clip', (done) => {
    failsWith(done, '`clip` option must be an object with the keys');
    cy.screenshot({ clip: { width: 10 } });
  });

  it('fails on defaults of the wrong type', (done) => {
    failsWith(done, '`Cypress.Screenshot.defaults()` `blackout` option must be an array of strings');
    Cypress.Screenshot.defaults({ blackout: '.secret' });
  });
});
