/** A file's time may lag the clock by a tick, and the page's word may come after the write that it announces. */
const SLACK = 50;

const PERIODS_KEPT = 1000;

/** When tests were writing files. A spec that writes its own fixture must not rerun itself for ever. */
export class OwnWrites {
  readonly #periods: { start: number; end: number }[] = [];

  setWriting(isWriting: boolean): void {
    const last = this.#periods.at(-1);
    if (last?.end === Infinity) last.end = Date.now();
    if (isWriting) this.#periods.push({ start: Date.now() - SLACK, end: Infinity });
    if (this.#periods.length > PERIODS_KEPT) this.#periods.shift();
  }

  includes(time: number): boolean {
    return this.#periods.some(({ start, end }) => start <= time && Math.floor(time) <= end);
  }
}
