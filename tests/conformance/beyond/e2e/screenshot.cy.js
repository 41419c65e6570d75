describe('screenshots larger than the viewport', { viewportWidth: 200, viewportHeight: 200 }, () => {
  const style =
    '<style>body { margin: 0 } header { height: 20px; background: red; top: 0; width: 100% }</style>';
  const [red, green, blue] = ['255,0,0', '0,255,0', '0,0,255'];
  let saved;
  const onAfterScreenshot = (_$el, details) => (saved = details);

  /** Yields the colours down the last screenshot's left edge, each followed by the height of its run. */
  const readStripes = () =>
    cy
      .then(() => cy.readFile(saved.path, 'base64'))
      .then(async (base64) => {
        const image = await createImageBitmap(Cypress.Blob.base64StringToBlob(base64, 'image/png'));
        const context = new OffscreenCanvas(1, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        const stripes = [];
        for (const pixel of Cypress._.chunk(context.getImageData(0, 0, 1, image.height).data, 4)) {
          const colour = pixel.slice(0, 3).join();
          if (stripes.at(-1)?.[0] === colour) stripes.at(-1)[1]++;
          else stripes.push([colour, 1]);
        }
        return stripes.flat();
      });

  it('shows a fixed header once', () => {
    cy.visit(
      page(
        `${style}<header style="position: fixed"></header><main style="height: 550px; background: blue"></main>`,
      ),
    );
    cy.screenshot({ onAfterScreenshot });
    readStripes().should('deep.equal', [red, 20, blue, 530]);
    cy.get('header').should('have.css', 'opacity', '1');
  });

  it('shows a sticky header once, and keeps the meaning of vh', () => {
    cy.visit(
      page(
        `${style}<header style="position: sticky"></header><main style="height: 250vh; background: blue"></main>`,
      ),
    );
    cy.screenshot({ onAfterScreenshot });
    readStripes().should('deep.equal', [red, 20, blue, 500]);
  });

  it('shows all of a tall and wide element, and no header over it', () => {
    const main =
      '<main style="margin-top: 300px; width: 450px; height: 430px; background: blue; border-bottom: 5px solid lime">';
    cy.visit(page(`${style}<header style="position: fixed"></header>${main}`));
    cy.get('main').screenshot({ onAfterScreenshot });
    readStripes().should('deep.equal', [blue, 430, green, 5]);
    cy.then(() => expect(saved.dimensions.width).to.equal(450));
  });

  it('scrolls a container to its element, and back', () => {
    cy.visit(
      page(
        '<div style="height: 80px; overflow: auto"><p style="margin-top: 300px; height: 40px; background: blue">',
      ),
    );
    cy.get('p').screenshot({ onAfterScreenshot });
    readStripes().should('deep.equal', [blue, 40]);
    cy.get('div').should('have.prop', 'scrollTop', 0);
  });

  it('holds back the timers of the page meanwhile', () => {
    cy.visit('/shop').then((win) => {
      cy.screenshot({
        onBeforeScreenshot: () => win.setTimeout(() => (win.document.title = 'Fired')),
        onAfterScreenshot: () => expect(win.document.title).to.equal(''),
      });
    });
    cy.title().should('equal', 'Fired');
  });
});
