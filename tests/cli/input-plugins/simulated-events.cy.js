import '@4tw/cypress-drag-drop';
import 'cypress-file-upload';
import 'cypress-plugin-tab';

const root = document.querySelector('[data-cy-root]');

describe('a spec after one that moved the real pointer', () => {
  it('has nothing hovered', () => {
    root.innerHTML = '<p style="position: fixed; inset: 0; margin: 0"></p>';
    cy.wait(150).then(() => expect(root.matches('div:hover')).to.equal(false));
  });
});

describe('cypress-file-upload', () => {
  it('attaches a fixture to an input', () => {
    root.innerHTML = '<input type="file" onchange="this.title = this.files[0].name">';
    cy.get('input').attachFile('letter.txt').should('have.attr', 'title', 'letter.txt');
    cy.get('input')
      .then(([input]) => input.files[0].text())
      .should('equal', 'Dear reader');
  });

  it('attaches binary and JSON fixtures together', () => {
    root.innerHTML = '<input type="file" multiple>';
    cy.get('input').attachFile(['dot.png', 'order.json']);
    cy.get('input').should(([{ files }]) => {
      expect(files[0]).to.include({ type: 'image/png', size: 3 });
      expect(files[1]).to.include({ type: 'application/json', name: 'order.json' });
    });
  });

  it('drops given content on a zone', () => {
    root.innerHTML = '<p ondrop="this.title = event.dataTransfer.files[0].name">Drop here</p>';
    const file = { fileContent: new Blob(['a']), fileName: 'a.txt', mimeType: 'text/plain' };
    cy.get('p').attachFile(file, { subjectType: 'drag-n-drop' }).should('have.attr', 'title', 'a.txt');
  });
});

describe('cypress-plugin-tab', () => {
  it('tabs forward and back, past what is disabled', () => {
    root.innerHTML = '<input id="a"><input disabled><button id="b">B</button><a id="c" href="/">C</a>';
    cy.get('#a').tab().should('have.id', 'b').and('have.focus');
    cy.focused().tab().tab({ shift: true }).should('have.id', 'b');
  });

  it('starts from the body', () => {
    root.innerHTML = '<input id="a">';
    cy.get('body').tab();
    cy.focused().should('have.id', 'a');
  });
});

describe('@4tw/cypress-drag-drop', () => {
  it('drags one element onto another', () => {
    root.innerHTML = '<p id="card" draggable="true">Card</p><div id="lane" style="height: 100px"></div>';
    root.lastChild.ondragover = ({ target }) =>
      target.id === 'lane' && target.append(root.querySelector('#card'));
    cy.get('#card').drag('#lane');
    cy.get('#lane > #card').should('exist');
  });
});
