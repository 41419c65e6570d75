describe('waiting for an element', () => {
  it('waits until it is enabled', () => {
    const box = show('<input type="checkbox" disabled>').firstChild;
    cy.on(
      'command:retry',
      Cypress._.after(3, () => (box.disabled = false)),
    );
    cy.get('input').click().should('be.checked');
  });

  it('waits until it is shown', () => {
    const box = show('<input type="checkbox" hidden>').firstChild;
    cy.on(
      'command:retry',
      Cypress._.after(3, () => (box.hidden = false)),
    );
    cy.get('input').click().should('be.checked');
  });

  it('waits until its cover is gone', () => {
    const cover = show('<input type="checkbox"><div style="position: absolute; inset: 0"></div>').lastChild;
    cy.on(
      'command:retry',
      Cypress._.after(3, () => cover.remove()),
    );
    cy.get('input').click().should('be.checked');
  });

  it('waits until it takes pointer events', () => {
    const box = show('<input type="checkbox" style="pointer-events: none">').firstChild;
    cy.on(
      'command:retry',
      Cypress._.after(3, () => box.removeAttribute('style')),
    );
    cy.get('input').click().should('be.checked');
  });

  it('acts on the element that replaced it', () => {
    const stage = show('<input type="checkbox" disabled>');
    cy.on(
      'command:retry',
      Cypress._.after(
        3,
        Cypress._.once(() => (stage.innerHTML = '<input type="checkbox" id="new">')),
      ),
    );
    cy.get('input').click().should('have.id', 'new').and('be.checked');
  });

  it('waits through a gap between two renders', () => {
    const stage = show('<input type="checkbox" disabled>');
    const renders = ['', '', '<input type="checkbox">'];
    cy.on('command:retry', () => renders.length > 0 && (stage.innerHTML = renders.shift()));
    cy.get('input').click().should('be.checked');
  });

  it('acts on what a render due at once puts there', () => {
    const stage = show('<input type="checkbox">');
    cy.on('command:start', ({ attributes }) => {
      if (attributes.name === 'click')
        setTimeout(() => (stage.innerHTML = '<input type="checkbox" id="new">'));
    });
    cy.get('input').click();
    cy.get('#new').should('be.checked');
  });
});

describe('an element that can be acted on', () => {
  it('may be transparent', () => {
    show('<div style="opacity: 0"><input type="checkbox" style="opacity: 0"></div>');
    cy.get('input').click().should('be.checked');
  });

  it('may be readonly', () => {
    show('<input readonly>');
    cy.get('input').click().should('have.focus');
  });

  it('may be aria-disabled, or have a meaningless disabled attribute', () => {
    show(`<p aria-disabled="true" disabled onclick="this.textContent = 'Hit'">A</p>`);
    cy.get('p').click().should('have.text', 'Hit');
  });

  it('may lie under a cover that ignores the pointer', () => {
    show('<input type="checkbox"><div style="position: absolute; inset: 0; pointer-events: none"></div>');
    cy.get('input').click().should('be.checked');
  });

  it('may take pointer events inside a parent that does not', () => {
    show('<div style="pointer-events: none"><input type="checkbox" style="pointer-events: auto"></div>');
    cy.get('input').click().should('be.checked');
  });

  it('may be covered away from the chosen point', () => {
    show(
      `<p onclick="this.textContent = 'Hit'">A</p><div style="position: absolute; inset: 0 0 0 100px"></div>`,
    );
    cy.get('p').click('left').should('have.text', 'Hit');
  });

  it('may wrap over two lines, with its middle on neither', () => {
    show(
      `<p style="width: 200px; line-height: 40px"><i style="padding-left: 170px"></i><a onclick="this.id = 'hit'">a<br>b</a></p>`,
    );
    cy.get('a').click().should('have.id', 'hit');
  });

  it('may be inside a shadow root', () => {
    show('<div></div>').firstChild.attachShadow({ mode: 'open' }).innerHTML = '<input type="checkbox">';
    cy.get('#stage div').shadow().find('input').click().should('be.checked');
  });

  it('may be a shadow host, whose content gets the events', () => {
    const root = show('<span></span>').firstChild.attachShadow({ mode: 'open' });
    root.innerHTML = '<input type="checkbox">';
    cy.get('span').click();
    cy.wrap(root.firstChild).should('be.checked');
  });

  it('may be a shadow button around slotted text', () => {
    const host = show(`<span onclick="this.id = 'hit'">Save</span>`).firstChild;
    host.attachShadow({ mode: 'open' }).innerHTML = '<button><slot></slot></button>';
    cy.get('span').shadow().find('button').click();
    cy.get('span').should('have.id', 'hit');
  });

  it('may be inside a frame, and gets events of that frame', () => {
    const frame = show('<iframe style="margin: 700px 0 0 50px"></iframe>').firstChild;
    const { body } = frame.contentDocument;
    body.innerHTML =
      '<p style="position: absolute; margin: 0; left: 10px; top: 20px; width: 40px; height: 20px"></p>';
    let event;
    body.onclick = (click) => (event = click);
    cy.wrap(body)
      .find('p')
      .click()
      .then(() => {
        expect(event)
          .to.be.instanceOf(frame.contentWindow.MouseEvent)
          .and.include({ clientX: 30, clientY: 30 });
        expect(scrollY).to.be.above(0);
      });
  });

  it('may be hidden, covered and deaf to the pointer when forced', () => {
    show(
      '<input type="checkbox" hidden style="pointer-events: none"><div style="position: fixed; inset: 0"></div>',
    );
    cy.get('input').click({ force: true }).should('be.checked');
  });
});

describe(
  'an element that cannot be acted on',
  { defaultCommandTimeout: 50, waitForAnimations: false },
  () => {
    it('fails when disabled, 50 ms after the default timeout', (done) => {
      failsWith(
        done,
        'Timed out retrying after 100ms: `cy.click()` failed because this element is `disabled`',
      );
      show('<button disabled>A</button>');
      cy.get('button').click();
    });

    it('fails after its own timeout', (done) => {
      failsWith(done, 'Timed out retrying after 70ms: `cy.dblclick()` failed');
      show('<button disabled>A</button>');
      cy.get('button').dblclick({ timeout: 70 });
    });

    it('fails as disabled rather than hidden when it is both', (done) => {
      failsWith(done, 'is `disabled`');
      show('<button disabled hidden>A</button>');
      cy.get('button').click();
    });

    it('fails when not displayed', (done) => {
      failsWith(done, '`cy.click()` failed because this element is not visible', 'display: none');
      show('<button style="display: none">A</button>');
      cy.get('button').click();
    });

    it('fails when its parent is not displayed', (done) => {
      failsWith(done, '`cy.rightclick()` failed because this element is not visible', 'display: none');
      show('<div style="display: none"><button>A</button></div>');
      cy.get('button').rightclick();
    });

    it('fails when its visibility is hidden', (done) => {
      failsWith(done, 'is not visible', 'visibility: hidden');
      show('<button style="visibility: hidden">A</button>');
      cy.get('button').click();
    });

    it('fails when it has no size', (done) => {
      failsWith(done, 'is not visible', 'width and height');
      show('<p></p>');
      cy.get('p').click();
    });

    it('fails when covered, naming the cover', (done) => {
      failsWith(done, /<button>A<\/button>`\s+is being covered by another element:\s+`<div id="veil"/);
      show('<button>A</button><div id="veil" style="position: absolute; inset: 0"></div>');
      cy.get('button').click();
    });

    it('fails when a transparent element covers it', (done) => {
      failsWith(done, 'is being covered by another element');
      show('<button>A</button><div style="position: absolute; inset: 0; opacity: 0"></div>');
      cy.get('button').click();
    });

    it('fails under a fixed cover that no scrolling escapes', (done) => {
      failsWith(done, 'the center of this element is hidden from view');
      show(
        '<button style="margin: 900px 0">A</button><div id="veil" style="position: fixed; inset: 0"></div>',
      );
      cy.get('button').click();
    });

    it('fails behind a modal dialog', (done) => {
      failsWith(done, 'is being covered by another element', '<dialog');
      show('<button>A</button><dialog>Wait</dialog>').lastChild.showModal();
      cy.get('button').click();
    });

    it('fails when a parent clips it', (done) => {
      failsWith(done, 'is being covered by another element');
      show('<div style="height: 10px; overflow: clip"><button style="margin-top: 50px">A</button></div>');
      cy.get('button').click();
    });

    it('fails when it is inert', (done) => {
      failsWith(done, 'is being covered by another element');
      show('<button inert>A</button>');
      cy.get('button').click();
    });

    it('fails when it lies off the page', (done) => {
      failsWith(done, '`cy.click()` failed because the center of this element is hidden from view');
      show('<button style="position: absolute; left: -999px">A</button>');
      cy.get('button').click();
    });

    it('fails when it ignores the pointer', (done) => {
      failsWith(done, 'has CSS `pointer-events: none`', /^(?![^]*inherited)/);
      show('<button style="pointer-events: none">A</button>');
      cy.get('button').click();
    });

    it('fails when it inherits pointer-events: none, naming the source', (done) => {
      failsWith(done, /has CSS `pointer-events: none`, inherited from this element:\s+`<section/);
      show('<section style="pointer-events: none"><p><button>A</button></p></section>');
      cy.get('button').click();
    });

    it('fails when covered inside a shadow root', (done) => {
      failsWith(done, 'is being covered by another element', 'veil');
      const root = show('<p></p>').firstChild.attachShadow({ mode: 'open' });
      root.innerHTML = '<button>A</button><div id="veil" style="position: absolute; inset: 0"></div>';
      cy.get('p').shadow().find('button').click();
    });

    it('fails when it disappears during the wait', (done) => {
      failsWith(done, '`cy.click()` failed because the page updated while this command was executing');
      const button = show('<button disabled>A</button>').firstChild;
      cy.on('command:retry', () => button.remove());
      cy.get('button').click({ timeout: 300 });
    });

    it('fails without having fired an event', (done) => {
      const onEvent = cy.spy();
      const stage = show('<button>A</button><div style="position: absolute; inset: 0"></div>');
      for (const type of ['mouseover', 'mousedown', 'click']) stage.addEventListener(type, onEvent);
      cy.on('fail', () => {
        expect(onEvent).not.to.have.been.called;
        done();
      });
      cy.get('button').click();
    });
  },
);
