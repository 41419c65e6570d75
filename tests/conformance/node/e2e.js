export const e2e = {};
