const statusOf = async (url, accept = '*/*') => (await fetch(url, { headers: { accept } })).status;

describe('the dev server', () => {
  it('shows the spec at the path that Cypress uses', () => {
    expect(location.origin).to.match(/^http:\/\/localhost:\d+$/);
    expect(location.pathname).to.equal('/__cypress/iframes/index.html');
    expect(new URLSearchParams(location.search).get('specPath')).to.equal(Cypress.spec.absolute);
    expect(import.meta.env.BASE_URL).to.equal('/__cypress/src/');
    expect(import.meta.env.DEV).to.equal(true);
  });

  it('gives the page `global` and `process`', () => {
    expect(window.global).to.equal(window);
    expect(window.process).to.be.an('object');
  });

  it('serves project files under its base and by relative URL', async () => {
    expect(await (await fetch('/__cypress/src/component/es-modules/note.txt')).text()).to.equal(
      'plain text\n',
    );
    expect(await (await fetch('component/es-modules/note.txt')).text()).to.equal('plain text\n');
  });

  it('fails requests for paths outside its base', async () => {
    expect(await statusOf('/api/unknown')).to.equal(404);
    expect(await statusOf('/api/unknown', 'text/html')).to.equal(404);
    expect(await statusOf('/component/es-modules/note.txt')).to.equal(404);
  });

  it('fails requests for unknown paths under its base', async () => {
    expect(await statusOf('/__cypress/src/unknown.png', 'image/*')).to.equal(404);
    expect(await statusOf('/__cypress/src/unknown')).to.equal(404);
  });
});
