let count = 0;

export const tasks = {
  echo: (value) => value,
  typeOf: (value) => typeof value,
  count: () => ++count,
  later: (value) => new Promise((resolve) => setImmediate(resolve, value)),
  never: () => new Promise(() => {}),
  nothing() {},
  buffer: () => Buffer.from([1, 2]),
  date: () => new Date(0),
  workingFolder: () => process.cwd(),
  throwError() {
    throw new TypeError('no such user');
  },
  rejectText: () => Promise.reject('plain words'),
};
