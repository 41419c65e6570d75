describe('a page that a service worker gives', () => {
  const worker = reply({
    headers: { 'content-type': 'text/javascript' },
    body: 'onfetch = (event) => event.respondWith(fetch(event.request))',
  });

  beforeEach(() => {
    cy.visit('/install').then(async ({ navigator }) => {
      await navigator.serviceWorker.register(worker);
      await navigator.serviceWorker.ready;
    });
  });

  it('is prepared before its scripts run', () => {
    cy.visit(page('<script>document.title = window.early + !!navigator.serviceWorker.controller</script>'), {
      onBeforeLoad: (win) => (win.early = win.document.head.tagName),
    });
    cy.title().should('equal', 'HEADtrue');
  });

  it('fails on a 404', (done) => {
    failsWith(done, '`cy.visit()` failed trying to load', '404');
    cy.visit(page('Gone', { status: 404 }));
  });
});
