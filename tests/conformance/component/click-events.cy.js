const MOVES = ['over', 'enter', 'move', 'out', 'leave'].flatMap((kind) => [`pointer${kind}`, `mouse${kind}`]);
const PRESSES = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick', 'contextmenu'];
const EFFECTS = ['focus', 'focusin', 'blur', 'focusout', 'input', 'change', 'submit'];

/** Lists, as "type id", the events that reach any element with an id inside the stage. */
function record(stage, types) {
  const events = [];
  for (const type of types) {
    stage.addEventListener(
      type,
      ({ target }) => target !== stage && events.push(`${type} ${target.id}`),
      true,
    );
  }
  return events;
}

describe('the order of click events', () => {
  it('moves in, presses, focuses, releases and clicks', () => {
    const events = record(show('<button id="a">A</button>'), [...MOVES, ...PRESSES, ...EFFECTS]);
    cy.get('#a').click();
    cy.wrap(events).should('eql', [
      'pointerover a',
      'pointerenter a',
      'mouseover a',
      'mouseenter a',
      'pointermove a',
      'mousemove a',
      'pointerdown a',
      'mousedown a',
      'focus a',
      'focusin a',
      'pointerup a',
      'mouseup a',
      'click a',
    ]);
  });

  it('leaves the previous element before entering the next', () => {
    const events = record(show('<button id="a">A</button><button id="b">B</button>'), MOVES);
    cy.get('#a')
      .click()
      .then(() => events.splice(0));
    cy.get('#b').click();
    cy.wrap(events).should('eql', [
      'pointerout a',
      'pointerleave a',
      'pointerover b',
      'pointerenter b',
      'mouseout a',
      'mouseleave a',
      'mouseover b',
      'mouseenter b',
      'pointermove b',
      'mousemove b',
    ]);
  });

  it('leaves from the inside out and enters from the outside in, below the common ancestor', () => {
    const stage = show(
      '<div id="all"><p id="left"><b id="a">A</b></p><p id="right"><b id="b">B</b></p></div>',
    );
    const events = record(stage, ['mouseenter', 'mouseleave']);
    cy.get('#a').click();
    cy.get('#b').click();
    cy.wrap(events).should('eql', [
      'mouseenter all',
      'mouseenter left',
      'mouseenter a',
      'mouseleave a',
      'mouseleave left',
      'mouseenter right',
      'mouseenter b',
    ]);
  });

  it('does not move when the cursor is already at the point', () => {
    const events = record(show('<button id="a">A</button>'), ['mouseover', 'mousemove', 'click']);
    cy.get('#a').click().click();
    cy.wrap(events).should('eql', ['mouseover a', 'mousemove a', 'click a', 'click a']);
  });

  it('only moves when the point changes within an element', () => {
    const events = record(show('<div id="a">A</div>'), ['mouseover', 'mouseout', 'mousemove']);
    cy.get('#a').click('left').click('right');
    cy.wrap(events).should('eql', ['mouseover a', 'mousemove a', 'mousemove a']);
  });

  it('sends no out events to an element that has been removed', () => {
    show('<p><button id="a">A</button></p><button id="b">B</button>');
    const onOut = cy.spy();
    cy.get('#a')
      .click()
      .then(([a]) => {
        a.addEventListener('mouseout', onOut);
        a.remove();
      });
    cy.get('#b').click();
    cy.wrap(onOut).should('not.have.been.called');
  });

  it('targets the innermost element at the point', () => {
    const events = record(show('<button id="a"><b id="inner">A</b></button>'), [...PRESSES, 'focus']);
    cy.get('#a').click();
    cy.wrap(events).should('eql', [
      'pointerdown inner',
      'mousedown inner',
      'focus a',
      'pointerup inner',
      'mouseup inner',
      'click inner',
    ]);
  });

  it('targets the subject itself when forced', () => {
    const events = record(show('<button id="a"><b id="inner">A</b></button>'), PRESSES);
    cy.get('#a').click({ force: true });
    cy.wrap(events).should('eql', ['pointerdown a', 'mousedown a', 'pointerup a', 'mouseup a', 'click a']);
  });

  it('blurs the focused field between the press and the release', () => {
    const events = record(show('<input id="a"><input id="b">'), ['mousedown', 'mouseup', ...EFFECTS]);
    cy.get('#a')
      .click()
      .then(() => events.splice(0));
    cy.get('#b').click();
    cy.wrap(events).should('eql', [
      'mousedown b',
      'blur a',
      'focusout a',
      'focus b',
      'focusin b',
      'mouseup b',
    ]);
  });

  it('clicks a label, then its control', () => {
    const stage = show('<label id="label" for="box">Agree</label><input id="box" type="checkbox">');
    const events = record(stage, ['mousedown', 'click', 'input', 'change']);
    cy.get('#label').click();
    cy.wrap(events).should('eql', ['mousedown label', 'click label', 'click box', 'input box', 'change box']);
  });

  it('submits the form of a submit button', () => {
    const events = record(show('<form id="form" onsubmit="return false"><button id="a">Go</button></form>'), [
      'click',
      'submit',
    ]);
    cy.get('#a').click();
    cy.wrap(events).should('eql', ['click a', 'submit form']);
  });

  it('double clicks with two whole clicks', () => {
    const events = record(show('<button id="a">A</button>'), [...PRESSES, 'focus']);
    cy.get('#a').dblclick();
    cy.wrap(events).should('eql', [
      'pointerdown a',
      'mousedown a',
      'focus a',
      'pointerup a',
      'mouseup a',
      'click a',
      'pointerdown a',
      'mousedown a',
      'pointerup a',
      'mouseup a',
      'click a',
      'dblclick a',
    ]);
  });

  it('right clicks with a context menu before the release, and no click', () => {
    const events = record(show('<button id="a">A</button>'), [...PRESSES, 'auxclick', 'focus']);
    cy.get('#a').rightclick();
    cy.wrap(events).should('eql', [
      'pointerdown a',
      'mousedown a',
      'focus a',
      'contextmenu a',
      'pointerup a',
      'mouseup a',
    ]);
  });
});

describe('a page that interferes with a click', () => {
  it('loses mousedown, focus and mouseup by cancelling pointerdown', () => {
    const events = record(show('<button id="a" onpointerdown="return false">A</button>'), [
      ...PRESSES,
      'focus',
    ]);
    cy.get('#a').click();
    cy.wrap(events).should('eql', ['pointerdown a', 'pointerup a', 'click a']);
  });

  it('loses only focus by cancelling mousedown', () => {
    const events = record(show('<button id="a" onmousedown="return false">A</button>'), [
      ...PRESSES,
      'focus',
    ]);
    cy.get('#a').click();
    cy.wrap(events).should('eql', ['pointerdown a', 'mousedown a', 'pointerup a', 'mouseup a', 'click a']);
  });

  it('keeps the context menu after cancelling pointerdown', () => {
    const events = record(show('<button id="a" onpointerdown="return false">A</button>'), PRESSES);
    cy.get('#a').rightclick();
    cy.wrap(events).should('eql', ['pointerdown a', 'contextmenu a', 'pointerup a']);
  });

  it('keeps a checkbox unchecked by cancelling click', () => {
    show('<input type="checkbox" onclick="return false">');
    cy.get('input').click().should('not.be.checked');
  });

  it('gets the release on what lies behind an element removed at pointerdown, and no click', () => {
    const stage = show(
      '<div id="back" style="height: 50px"><p id="a" style="margin: 0" onpointerdown="this.remove()">A</p></div>',
    );
    const events = record(stage, PRESSES);
    cy.get('#a').click();
    cy.wrap(events).should('eql', ['pointerdown a', 'pointerup back', 'mouseup back']);
  });

  it('gets the release on a replacement rendered at mousedown, and no click', () => {
    const stage = show(`<button id="a" onmousedown="this.outerHTML = '<button id=b>A</button>'">A</button>`);
    const events = record(stage, [...PRESSES, 'mouseover', 'focus']);
    cy.get('#a').click();
    cy.wrap(events).should('eql', [
      'mouseover a',
      'pointerdown a',
      'mousedown a',
      'mouseover b',
      'pointerup b',
      'mouseup b',
    ]);
  });

  it('gets no mouseup after removing the element at pointerup', () => {
    const events = record(show('<button id="a" onpointerup="this.remove()">A</button>'), PRESSES);
    cy.get('#a').click();
    cy.wrap(events).should('eql', ['pointerdown a', 'mousedown a', 'pointerup a']);
  });

  it('gets no click after removing the element at mouseup', () => {
    const onClick = cy.spy();
    show('<button onmouseup="this.remove()">A</button>').firstChild.addEventListener('click', onClick);
    cy.get('button').click();
    cy.wrap(onClick).should('not.have.been.called');
  });

  it('gets a forced click even on an element removed at mousedown', () => {
    const onClick = cy.spy();
    show('<button onmousedown="this.remove()">A</button>').firstChild.addEventListener('click', onClick);
    cy.get('button').click({ force: true });
    cy.wrap(onClick).should('have.been.calledOnce');
  });

  it('gets the click on the common ancestor when a cover appears at mousedown', () => {
    const stage = show(`<div id="both">
      <button id="a" onmousedown="this.nextElementSibling.hidden = false">A</button>
      <div id="cover" hidden style="position: fixed; inset: 0"></div>
    </div>`);
    const events = record(stage, PRESSES);
    cy.get('#a').click();
    cy.wrap(events).should('eql', [
      'pointerdown a',
      'mousedown a',
      'pointerup cover',
      'mouseup cover',
      'click both',
    ]);
  });

  it('gets the press on a cover that appears at mouseover', () => {
    const stage = show(`<button id="a" onmouseover="this.nextElementSibling.hidden = false">A</button>
      <div id="cover" hidden style="position: fixed; inset: 0"></div>`);
    const events = record(stage, ['mouseover', 'mouseout', 'mousedown', 'click']);
    cy.get('#a').click();
    cy.wrap(events).should('eql', [
      'mouseover a',
      'mouseout a',
      'mouseover cover',
      'mousedown cover',
      'click cover',
    ]);
  });

  it('gets no mouseup or click after disabling the button at mousedown', () => {
    const events = record(show('<button id="a" onmousedown="this.disabled = true">A</button>'), [
      'mousedown',
      'mouseup',
      'click',
    ]);
    cy.get('#a').click();
    cy.wrap(events).should('eql', ['mousedown a']);
  });

  it('gets no click on the child of a disabled button', () => {
    const events = record(show('<button disabled><b id="inner">A</b></button>'), ['pointerdown', 'click']);
    cy.get('#inner').click();
    cy.wrap(events).should('eql', ['pointerdown inner']);
  });

  it('gets no click on a button in a disabled fieldset', () => {
    const events = record(show('<fieldset disabled><button id="a">A</button></fieldset>'), [
      'mouseover',
      'click',
    ]);
    cy.get('#a').click();
    cy.wrap(events).should('eql', ['mouseover a']);
  });

  it('gets the click but no press from a forced click on a disabled button', () => {
    const events = record(show('<button id="a" disabled>A</button>'), [
      'mouseover',
      'mousedown',
      'mouseup',
      'click',
    ]);
    cy.get('#a').click({ force: true });
    cy.wrap(events).should('eql', ['mouseover a', 'click a']);
  });

  it('gets the second click of a double click on the replacement', () => {
    const stage = show(`<button id="a" onclick="this.outerHTML = '<button id=b>A</button>'">A</button>`);
    const events = record(stage, ['click', 'dblclick']);
    cy.get('#a').dblclick();
    cy.wrap(events).should('eql', ['click a', 'click b', 'dblclick b']);
  });

  it('runs no microtask between the events of one click', () => {
    const events = [];
    const stage = show('<button>A</button>');
    stage.addEventListener('mousedown', () => queueMicrotask(() => events.push('microtask')));
    stage.addEventListener('click', () => events.push('click'));
    cy.get('button').click();
    cy.wrap(events).should('eql', ['click', 'microtask']);
  });
});

describe('the properties of click events', () => {
  let seen;
  beforeEach(() => {
    seen = {};
    const stage =
      show(`<div id="a" style="position: absolute; left: 100px; top: 200px; width: 40px; height: 20px"></div>
      <div id="b">B</div><input>`);
    for (const type of [...MOVES, ...PRESSES])
      stage.addEventListener(type, (event) => (seen[type] = event), true);
  });

  it('are those of the left button', () => {
    cy.get('#a')
      .click()
      .then(() => {
        expect(seen.pointerdown).to.include({ button: 0, buttons: 1, which: 1, detail: 0, pressure: 0.5 });
        expect(seen.mousedown).to.include({ button: 0, buttons: 1, which: 1, detail: 1 });
        expect(seen.pointerup).to.include({ button: 0, buttons: 0, detail: 0, pressure: 0.5 });
        expect(seen.mouseup).to.include({ button: 0, buttons: 0, which: 1, detail: 1 });
        expect(seen.click).to.include({ button: 0, buttons: 0, which: 1, detail: 1 });
      });
  });

  it('are those of the right button', () => {
    cy.get('#a')
      .rightclick()
      .then(() => {
        expect(seen.pointerdown).to.include({ button: 2, buttons: 2, which: 3, detail: 0 });
        expect(seen.mousedown).to.include({ button: 2, buttons: 2, which: 3, detail: 1 });
        expect(seen.contextmenu).to.include({ button: 2, buttons: 2, which: 3, detail: 0 });
        expect(seen.mouseup).to.include({ button: 2, buttons: 2, which: 3, detail: 1 });
      });
  });

  it('have no button while moving', () => {
    cy.get('#a')
      .click()
      .then(() => {
        expect(seen.pointermove).to.include({ button: -1, buttons: 0, which: 0, pressure: 0 });
        expect(seen.mousemove).to.include({ button: 0, buttons: 0, which: 1, detail: 0 });
      });
  });

  it('count the clicks of a double click', () => {
    cy.get('#a')
      .dblclick()
      .then(() => {
        expect([seen.mousedown.detail, seen.click.detail, seen.dblclick.detail]).to.eql([2, 2, 2]);
      });
  });

  it('name the primary mouse pointer', () => {
    cy.get('#a')
      .click()
      .then(() => {
        expect(seen.pointerdown).to.include({
          pointerId: 1,
          pointerType: 'mouse',
          isPrimary: true,
          width: 1,
        });
        expect(seen.pointerover).to.include({ pointerId: 1, pointerType: 'mouse', isPrimary: true });
      });
  });

  it("come from the page's own constructors", () => {
    cy.get('#a')
      .click()
      .then(() => {
        expect(seen.pointerdown.constructor).to.equal(PointerEvent);
        expect(seen.click.constructor).to.equal(MouseEvent);
        expect(seen.click).to.include({ view: window, isTrusted: false });
      });
  });

  it('bubble and can be cancelled, except for enter and leave', () => {
    cy.get('#a')
      .click()
      .then(() => {
        expect(seen.mouseover).to.include({ bubbles: true, cancelable: true, composed: true });
        expect(seen.click).to.include({ bubbles: true, cancelable: true, composed: true });
        expect(seen.mouseenter).to.include({ bubbles: false, cancelable: false });
      });
  });

  it('hold the point', () => {
    cy.get('#a')
      .click()
      .then(() => {
        expect(seen.click).to.include({
          clientX: 120,
          clientY: 210,
          screenX: 120,
          screenY: 210,
          offsetX: 20,
          offsetY: 10,
        });
      });
  });

  it('tell page from viewport coordinates', () => {
    show('<div style="height: 2000px"></div>');
    cy.get('#a')
      .click()
      .then(() => expect(seen.click).to.include({ clientY: 10, pageY: 210 }));
  });

  it('relate the element left to the element entered', () => {
    cy.get('#a')
      .click()
      .then(() => expect(seen.mouseover.relatedTarget).to.equal(null));
    cy.get('#b')
      .click()
      .then(() => {
        expect([seen.mouseout.relatedTarget.id, seen.mouseover.relatedTarget.id]).to.eql(['b', 'a']);
      });
  });

  for (const [option, flag] of [
    ['altKey', 'altKey'],
    ['optionKey', 'altKey'],
    ['ctrlKey', 'ctrlKey'],
    ['controlKey', 'ctrlKey'],
    ['metaKey', 'metaKey'],
    ['commandKey', 'metaKey'],
    ['cmdKey', 'metaKey'],
    ['shiftKey', 'shiftKey'],
  ]) {
    it(`set ${flag} alone for the ${option} option`, () => {
      cy.get('#a')
        .click({ [option]: true })
        .then(() => {
          expect(['altKey', 'ctrlKey', 'metaKey', 'shiftKey'].filter((each) => seen.click[each])).to.eql([
            flag,
          ]);
        });
    });
  }

  it('hold a modifier option from the press on, for that click only', () => {
    cy.get('#a')
      .click({ shiftKey: true })
      .then(() => {
        expect([seen.mousemove.shiftKey, seen.pointerdown.shiftKey, seen.mouseup.shiftKey]).to.eql([
          false,
          true,
          true,
        ]);
      });
    cy.get('#a')
      .click()
      .then(() => expect(seen.click.shiftKey).to.equal(false));
  });

  it('carry modifiers on double and right clicks', () => {
    cy.get('#a')
      .dblclick({ altKey: true })
      .rightclick({ ctrlKey: true })
      .then(() => {
        expect([seen.dblclick.altKey, seen.contextmenu.ctrlKey]).to.eql([true, true]);
      });
  });

  it('carry a modifier that type left down', () => {
    cy.get('input').type('{shift}', { release: false });
    cy.get('#a')
      .click()
      .then(() => expect([seen.mousemove.shiftKey, seen.click.shiftKey]).to.eql([true, true]));
  });
});
