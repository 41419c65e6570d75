import { setMessage } from '../errors/to-error.ts';

const headline = ({ message }: Error): string => `  ${message.split('\n', 1)[0]!.replace(/:$/, '.')}`;

/** The failures that a test has gone on after. */
export class HeldFailures {
  #errors: Error[] = [];

  add(error: Error): void {
    this.#errors.push(error);
  }

  /** Gives them up as one error: the first, which names the others and the one that stopped the test. */
  release(stopper?: Error): Error | undefined {
    const [first, ...later] = this.#errors.splice(0);
    if (!first) return undefined;
    const parts = [
      first.message,
      later.length > 0 && `The test went on, and failed again:\n${later.map(headline).join('\n')}`,
      stopper && `It could not go on to its end:\n${headline(stopper)}`,
    ];
    setMessage(first, parts.filter(Boolean).join('\n\n'));
    return first;
  }
}
