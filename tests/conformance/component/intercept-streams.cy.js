const unique = () => Math.random().toString(36).slice(2);

describe('cy.intercept: streams that no route matches', () => {
  beforeEach(() => {
    cy.intercept(/never-asked-for/, 'stub');
  });

  it('lets a chunked response arrive in parts', () => {
    const key = unique();
    cy.then(async () => {
      const response = await fetch(`/api/stream?type=application/octet-stream&key=${key}`);
      const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
      expect((await reader.read()).value).to.equal('data: first\n\n');
      await fetch(`/api/finish?key=${key}`);
      expect((await reader.read()).value).to.equal('data: last\n\n');
    });
  });

  it('lets server-sent events arrive', () => {
    cy.then(() => {
      const source = new EventSource(`/api/stream?type=text/event-stream&key=${unique()}`);
      return new Promise((resolve) => (source.onmessage = ({ data }) => resolve(data))).finally(() =>
        source.close(),
      );
    }).should('equal', 'first');
  });

  it('lets a WebSocket talk', () => {
    cy.request('/api/socket')
      .then(({ body: url }) => {
        const socket = new WebSocket(url);
        socket.onopen = () => socket.send('hello');
        return new Promise((resolve) => (socket.onmessage = ({ data }) => resolve(data)));
      })
      .should('equal', 'HELLO');
  });
});
