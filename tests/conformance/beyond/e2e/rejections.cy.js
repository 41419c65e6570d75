const LISTENING_PAGE = `<script>
  window.heard = [];
  addEventListener('unhandledrejection', ({ reason }) => heard.push(reason instanceof Error && reason.name));
</script>`;

const run = (code) => cy.window().then((win) => void win.eval(code));

for (const trace of ['retain-on-failure', 'off']) {
  describe(`with trace ${trace}, the app's own handler hears an unhandled rejection`, { trace }, () => {
    beforeEach(() => {
      cy.on('uncaught:exception', () => false);
      cy.intercept('/dropped', { forceNetworkError: true });
      cy.visit(page(LISTENING_PAGE));
    });

    for (const [name, code, reason] of [
      ['of a fetch', `fetch('/dropped')`, 'TypeError'],
      ['of a fetch that never starts', `fetch('/', { signal: AbortSignal.abort() })`, 'AbortError'],
      [
        'of reading a body twice',
        `fetch('/').then((reply) => void [reply.text(), reply.text()])`,
        'TypeError',
      ],
    ]) {
      it(name, () => {
        run(code);
        cy.window().its('heard').should('deep.equal', [reason]);
      });
    }

    it('of a fetch that starts while a route is added', () => {
      run(`setTimeout(() => fetch('/dropped'))`);
      cy.intercept('/other', 'text');
      cy.window().its('heard').should('deep.equal', ['TypeError']);
    });

    it('and none that the app handles', () => {
      run(`fetch('/dropped').catch(() => setTimeout(() => Promise.reject(new RangeError())))`);
      cy.window().its('heard').should('deep.equal', ['RangeError']);
    });
  });
}
