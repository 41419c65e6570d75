/** The real `process.exit`. During a run, the one on `process` only throws: see plugins/containment.ts. */
export const exitProcess: (code: number) => never = process.exit.bind(process);
