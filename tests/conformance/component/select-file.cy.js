const { Buffer } = Cypress;

describe('selectFile', () => {
  let input;
  beforeEach(() => {
    input = show('<input id="file" type="file" multiple>').firstChild;
  });

  it('attaches a file from the project, with its name, type and text', () => {
    cy.get('input').selectFile('cypress/fixtures/uploads/letter.txt').should('match', 'input');
    cy.then(() =>
      expect(input.files[0]).to.be.instanceOf(File).and.include({ name: 'letter.txt', type: 'text/plain' }),
    );
    cy.then(() => input.files[0].text()).should('equal', 'Dear reader\n');
  });

  it('keeps binary content as it is', () => {
    cy.get('input').selectFile('cypress/fixtures/uploads/bytes.png');
    cy.then(async () => [...new Uint8Array(await input.files[0].arrayBuffer())]).should(
      'eql',
      [137, 0, 255, 10],
    );
  });

  it('does not parse a JSON file', () => {
    cy.get('input').selectFile('cypress/fixtures/uploads/order.json');
    cy.then(() => input.files[0].text()).should('equal', '{ "fruit": "fig" }\n');
  });

  it('fires input and change, and nothing else', () => {
    const events = [];
    for (const type of ['mouseover', 'click', 'focus', 'input', 'change']) {
      input.addEventListener(type, ({ bubbles, composed }) => events.push([type, bubbles, composed]));
    }
    cy.get('input').selectFile(Buffer.from('a'));
    cy.wrap(events).should('eql', [
      ['input', true, true],
      ['change', true, false],
    ]);
  });

  it('attaches a buffer or typed array without name or type', () => {
    cy.get('input')
      .selectFile([Buffer.from('abc'), Uint8Array.of(1, 2)])
      .then(() => {
        expect(input.files[0]).to.include({ name: '', type: '', size: 3 });
        expect(input.files[1]).to.include({ name: '', type: '', size: 2 });
      });
  });

  it('takes a name, type and date', () => {
    const file = {
      contents: 'cypress/fixtures/uploads/letter.txt',
      fileName: 'a.md',
      mimeType: 'x/y',
      lastModified: 5,
    };
    cy.get('input')
      .selectFile(file)
      .then(() => {
        expect(input.files[0]).to.include({ name: 'a.md', type: 'x/y', lastModified: 5, size: 12 });
      });
  });

  it('infers the type from the given name', () => {
    const contents = Buffer.from('a');
    cy.get('input').selectFile(
      ['a.PNG', 'a.xls', 'a.js', 'a.unknown'].map((fileName) => ({ contents, fileName })),
    );
    cy.then(() => [...input.files].map(({ type }) => type)).should('eql', [
      'image/png',
      'application/vnd.ms-excel',
      'application/javascript',
      '',
    ]);
  });

  it('writes an object as JSON', () => {
    cy.get('input').selectFile({ contents: { a: [1] } });
    cy.then(() => input.files[0].text()).should('equal', '{"a":[1]}');
  });

  it('keeps the order of mixed sources', () => {
    cy.get('input').selectFile([
      'cypress/fixtures/uploads/letter.txt',
      { contents: Buffer.from('a'), fileName: 'b.txt' },
      'cypress/fixtures/uploads/order.json',
    ]);
    cy.then(() => [...input.files].map(({ name }) => name)).should('eql', [
      'letter.txt',
      'b.txt',
      'order.json',
    ]);
  });

  it('clears the input with an empty list', () => {
    cy.get('input').selectFile(Buffer.from('a')).selectFile([]).its('0.files').should('have.length', 0);
  });

  it('names an aliased fixture after its file', () => {
    cy.fixture('uploads/order.json').as('order');
    cy.get('input')
      .selectFile('@order')
      .then(() => {
        expect(input.files[0]).to.include({ name: 'order.json', type: 'application/json' });
      });
    cy.then(() => input.files[0].text()).should('equal', '{"fruit":"fig"}');
  });

  it('names an aliased fixture that was loaded without its extension', () => {
    cy.fixture('uploads/bytes', null).as('bytes');
    cy.get('input')
      .selectFile('@bytes')
      .then(() => expect(input.files[0]).to.include({ name: 'bytes', size: 4 }));
  });

  it('names an aliased readFile after its file', () => {
    cy.readFile('cypress/fixtures/uploads/bytes.png', null).as('bytes');
    cy.get('input')
      .selectFile('@bytes')
      .then(() => expect(input.files[0]).to.include({ name: 'bytes.png', size: 4 }));
  });

  it('takes an aliased string as the content', () => {
    cy.wrap('plain words').as('words');
    cy.get('input').selectFile({ contents: '@words', fileName: 'a.txt' });
    cy.then(() => input.files[0].text()).should('equal', 'plain words');
  });

  it('goes through a label to a hidden input', () => {
    input.hidden = true;
    show('<label for="file">Upload</label>');
    cy.get('label').selectFile(Buffer.from('a')).should('match', 'label');
    cy.then(() => expect(input.files).to.have.length(1));
  });

  it('goes through a label around the input', () => {
    show('<label>Upload <input id="inner" type="file" hidden></label>');
    cy.get('label').selectFile(Buffer.from('a'));
    cy.get('#inner').its('0.files').should('have.length', 1);
  });

  it('attaches to a hidden and disabled input when forced', () => {
    Object.assign(input, { hidden: true, disabled: true });
    cy.get('input').selectFile(Buffer.from('a'), { force: true }).its('0.files').should('have.length', 1);
  });

  it('drops files on any element', () => {
    const events = [];
    const zone = show('<p><b style="display: block">Drop here</b></p>');
    for (const type of ['drag', 'dragenter', 'dragover', 'drop', 'change']) {
      zone.addEventListener(type, ({ target, dataTransfer }) =>
        events.push(`${type} ${target.localName} ${dataTransfer.files[0].name}`),
      );
    }
    cy.get('p').selectFile({ contents: Buffer.from('a'), fileName: 'a.txt' }, { action: 'drag-drop' });
    cy.wrap(events).should('eql', ['drag p a.txt', 'dragenter p a.txt', 'dragover p a.txt', 'drop p a.txt']);
  });

  it('offers dropped files as items and entries', () => {
    let transfer;
    show('<p>Drop here</p>').ondrop = ({ dataTransfer }) => (transfer = dataTransfer);
    cy.get('p')
      .selectFile({ contents: Buffer.from('a'), fileName: 'a.txt' }, { action: 'drag-drop' })
      .then(() => {
        expect(transfer.types).to.include('Files');
        expect(transfer.items[0].getAsFile().name).to.equal('a.txt');
        expect(transfer.items[0].webkitGetAsEntry().isFile).to.equal(true);
        return new Promise((resolve) => transfer.items[0].webkitGetAsEntry().file(resolve));
      })
      .its('name')
      .should('equal', 'a.txt');
  });

  it('selects files dropped on a file input, if it takes that many', () => {
    const files = [Buffer.from('a'), Buffer.from('b')];
    show('<input id="single" type="file">');
    cy.get('#file').selectFile(files, { action: 'drag-drop' }).its('0.files').should('have.length', 2);
    cy.get('#single').selectFile(files, { action: 'drag-drop' }).its('0.files').should('have.length', 0);
  });

  it('fails on a missing file', (done) => {
    failsWith(done, '`cy.selectFile("no/such.txt")` failed because the file does not exist');
    cy.get('input').selectFile('no/such.txt');
  });

  it('fails on a folder', (done) => {
    failsWith(done, '`cy.selectFile("cypress")` failed while trying to read the file', 'EISDIR');
    cy.get('input').selectFile('cypress');
  });

  it('fails without contents', (done) => {
    failsWith(done, '`cy.selectFile()` must be passed a Buffer or an object with a non-null `contents`');
    cy.get('input').selectFile({ fileName: 'a.txt' });
  });

  it('fails on a list with a gap, naming its place', (done) => {
    failsWith(done, 'At files[1] you passed: `null`');
    cy.get('input').selectFile([Buffer.from('a'), null]);
  });

  it('fails on an unknown alias', (done) => {
    failsWith(done, '`cy.selectFile()` could not find a registered alias for: `@nothing`');
    cy.get('input').selectFile('@nothing');
  });

  it('fails on an aliased element', (done) => {
    failsWith(
      done,
      '`cy.selectFile()` can only attach strings, Buffers or objects, while your alias `@field` resolved to',
    );
    cy.get('input').as('field').selectFile('@field');
  });

  it('fails on an unknown action', (done) => {
    failsWith(done, '`action` can only be `select` or `drag-drop`. You passed: `paste`');
    cy.get('input').selectFile(Buffer.from('a'), { action: 'paste' });
  });

  it('fails on several inputs', (done) => {
    failsWith(
      done,
      '`cy.selectFile()` can only be called on a single element. Your subject contained 2 elements',
    );
    show('<input type="file">');
    cy.get('input').selectFile(Buffer.from('a'));
  });

  it('fails on a label for a text field', (done) => {
    failsWith(done, '`cy.selectFile()` can only be called on an `<input type="file">`');
    show('<label>Name <input></label>');
    cy.get('label').selectFile(Buffer.from('a'), { timeout: 50 });
  });

  it('fails on a hidden input', (done) => {
    failsWith(done, '`cy.selectFile()` failed because this element is not visible');
    input.hidden = true;
    cy.get('input').selectFile(Buffer.from('a'), { timeout: 50 });
  });

  it('fails on the label of a disabled input', (done) => {
    failsWith(done, '`cy.selectFile()` failed because this element is `disabled`');
    input.disabled = true;
    show('<label for="file">Upload</label>');
    cy.get('label').selectFile(Buffer.from('a'), { timeout: 50 });
  });

  it('fails on the document', (done) => {
    failsWith(done, '`cy.selectFile()` failed because it requires a DOM element');
    cy.document().selectFile(Buffer.from('a'), { action: 'drag-drop' });
  });
});
