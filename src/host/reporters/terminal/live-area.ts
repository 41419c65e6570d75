const REDRAW_INTERVAL = 100;
const WRAP_OFF = '\u001B[?7l';
const WRAP_ON = '\u001B[?7h';

/** Lines at the bottom of a terminal that are redrawn in place, and make way for any other output. */
export class LiveArea {
  readonly #write = process.stdout.write.bind(process.stdout);
  readonly #restorers: (() => void)[] = [];
  #height = 0;
  #isAtLineStart = true;

  constructor(render: () => string[]) {
    const timer = setInterval(() => this.#draw(render()), REDRAW_INTERVAL).unref();
    this.#restorers.push(
      () => clearInterval(timer),
      this.#watch(process.stdout),
      this.#watch(process.stderr),
    );
  }

  close(): void {
    this.#write(this.#erase());
    for (const restore of this.#restorers.splice(0)) restore();
  }

  #watch(stream: NodeJS.WriteStream): () => void {
    const { write } = stream;
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      this.#write(this.#erase());
      if (chunk.length > 0) this.#isAtLineStart = ['\n', 10].includes(chunk.at(-1)!);
      return Reflect.apply(write, stream, [chunk, ...rest]) as boolean;
    };
    return () => (stream.write = write);
  }

  #erase(): string {
    const height = this.#height;
    this.#height = 0;
    return height > 0 ? `\u001B[${height}A\r\u001B[J` : '';
  }

  #draw(lines: string[]): void {
    if (!this.#isAtLineStart) return;
    const visible = lines.slice(-Math.max(1, (process.stdout.rows || 24) - 1));
    // Without wrapping, each line takes one row, however wide it is.
    this.#write(`${this.#erase()}${WRAP_OFF}${visible.join('\n')}\n${WRAP_ON}`);
    this.#height = visible.length;
  }
}
