export const DEFAULT_HANG_TIMEOUT = 60_000;

/** How many times `hangTimeout` a step may take that gives no sign of life, such as a first compilation. */
export const LONG_STEP_FACTOR = 10;
