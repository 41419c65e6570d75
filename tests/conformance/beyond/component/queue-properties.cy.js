// Random programs run on the queue, and must do what a plain recursive reading of them says.
import fc from 'fast-check';

Cypress.Commands.add('nest', { prevSubject: true }, (subject, callback) => callback(subject));

const { program } = fc.letrec((tie) => ({
  program: fc.array(tie('step'), { maxLength: 4 }),
  step: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constantFrom('value', 'promise', 'nothing', 'query', 'assertion', 'retry') }),
    fc.record({ kind: fc.constantFrom('then', 'custom', 'each'), inner: tie('program') }),
  ),
}));

/** What each step sees, in order, and the last subject. A subject is a list of the steps that made it. */
function predict(steps, subject, seen, prefix = '') {
  return steps.reduce((current, { kind, inner }, index) => {
    const id = `${prefix}${index}`;
    if (kind === 'query') return [...current, id];
    if (kind === 'assertion' || kind === 'retry') return current;
    seen.push([id, current]);
    if (kind === 'nothing') return current;
    if (!inner) return [...current, id];
    if (kind !== 'each') return predict(inner, [id], seen, `${id}.`);
    for (const item of current.slice(0, 2)) predict(inner, [item], seen, `${id}.`);
    return current;
  }, subject);
}

function enqueue(steps, subject, seen, prefix = '') {
  return steps.reduce((chain, { kind, inner }, index) => {
    const id = `${prefix}${index}`;
    const see = (current) => void seen.push([id, current]);
    const enqueueInner = (start) => void enqueue(inner, [start], seen, `${id}.`);
    let tries = 0;
    const queuers = {
      value: () => chain.then((current) => see(current) ?? [...current, id]),
      promise: () => chain.then(async (current) => see(current) ?? [...current, id]),
      nothing: () => chain.then(see),
      query: () => chain.invoke('concat', id),
      assertion: () => chain.should('be.an', 'array'),
      retry: () => chain.invoke('slice').should(() => void expect(++tries).to.be.above(1)),
      then: () => chain.then((current) => see(current) ?? enqueueInner(id)),
      custom: () => chain.nest((current) => see(current) ?? enqueueInner(id)),
      // As in Cypress, an assertion directly after `each` would be given the subject of its last inner command.
      each: () =>
        chain
          .then(see)
          .each((item, position) => void (position < 2 && enqueueInner(item)))
          .then(() => {}),
    };
    return queuers[kind]();
  }, cy.wrap(subject));
}

const programs = fc.sample(program, { seed: 1, numRuns: 60 });

describe('the queue', () => {
  programs.forEach((steps, number) => {
    it(`runs program ${number} in order, with the right subjects`, () => {
      const [expected, seen] = [[], []];
      const last = predict(steps, ['start'], expected);
      enqueue(steps, ['start'], seen).then((subject) => {
        expect({ seen, subject }, JSON.stringify(steps)).to.deep.equal({ seen: expected, subject: last });
      });
    });
  });

  programs.forEach((steps, number) => {
    const expected = [];
    predict(steps, ['start'], expected);
    const count = 1 + (number % expected.length);
    if (expected.length < 2) return;

    it(`fails program ${number} at its step ${count}, and runs no later step`, (done) => {
      const seen = [];
      const breaking = {
        push(entry) {
          if (seen.push(entry) === count) throw new Error('Broken');
        },
      };
      cy.on('fail', ({ message }) => {
        setTimeout(() => {
          expect({ seen, message }).to.deep.equal({ seen: expected.slice(0, count), message: 'Broken' });
          done();
        });
      });
      enqueue(steps, ['start'], breaking);
    });
  });
});
