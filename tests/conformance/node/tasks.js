export const tasks = { echo: (value) => value };
