import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { type Files, REPOSITORY, writeFiles } from '../run-leyland.ts';
import { startEndpointBrowser } from './endpoint-browser.ts';

const PATIENCE = 40_000;

export const eventually = <Value>(read: () => Value): ReturnType<typeof expect.poll<Value>> =>
  expect.poll(read, { timeout: PATIENCE });

/** `leyland open` on a project of its own, in a headless browser that a test drives as a person would. */
export class OpenRunner {
  output = '';
  root!: string;
  endpoint!: string;
  command!: ChildProcess;
  exitCode!: Promise<number | null>;
  #pages!: () => Page[];
  readonly #cleanUps: (() => unknown)[] = [];

  /** Writes the project and starts the browser. */
  async prepare(files: Files): Promise<void> {
    const parent = realpathSync(mkdtempSync(join(tmpdir(), 'leyland-test-')));
    this.#cleanUps.push(() => rmSync(parent, { recursive: true, force: true, maxRetries: 3 }));
    symlinkSync(join(REPOSITORY, 'node_modules'), join(parent, 'node_modules'), 'junction');
    this.root = join(parent, 'project');
    mkdirSync(join(this.root, 'node_modules'), { recursive: true });
    this.save({ 'package.json': '{}', ...files });

    const { endpoint, context, close } = await startEndpointBrowser();
    this.#cleanUps.push(close);
    this.endpoint = endpoint;
    context.setDefaultTimeout(PATIENCE);
    this.#pages = () => context.pages();
  }

  open(args: string[], env?: NodeJS.ProcessEnv): Promise<void> {
    return this.start(
      [join(REPOSITORY, 'bin/leyland.js'), 'open', '--browser-endpoint', this.endpoint, ...args],
      env,
    );
  }

  /** Runs Node with these arguments, and waits for the runner. */
  async start(args: string[], env?: NodeJS.ProcessEnv): Promise<void> {
    const command = spawn(process.execPath, args, {
      cwd: this.root,
      env: { ...process.env, NODE_ENV: undefined, FORCE_COLOR: undefined, ...env },
    });
    for (const stream of [command.stdout, command.stderr])
      stream.setEncoding('utf8').on('data', (text) => (this.output += text));
    this.command = command;
    this.exitCode = once(command, 'close').then(([code]) => code);
    this.#cleanUps.push(() => (command.kill(), this.exitCode));
    await vi.waitFor(() => expect(this.output).toContain('is open in'), PATIENCE);
    await vi.waitFor(() => this.page, PATIENCE);
  }

  async close(): Promise<void> {
    for (const cleanUp of this.#cleanUps.splice(0).toReversed()) await cleanUp();
  }

  get #runnerPage(): Page | undefined {
    return this.#pages().findLast((page) => page.url().includes('/__leyland/'));
  }

  get page(): Page {
    const page = this.#runnerPage;
    if (!page) throw new Error(`No tab shows the runner.\n${this.output}`);
    return page;
  }

  get app(): FrameLocator {
    return this.page.frameLocator('iframe.aut-iframe');
  }

  save(files: Files): void {
    writeFiles(this.root, files);
  }

  list(name: 'Specs' | 'Tests' | 'Command log'): Locator {
    return this.page.getByRole('list', { name, exact: true });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  choose(spec: string): Promise<void> {
    return this.list('Specs').getByTitle(spec, { exact: true }).click();
  }

  /** The terminal's line for each spec that has ended, without its time. */
  get results(): string[] {
    return [...this.output.matchAll(/^[✓✗] (.*) \([\d.ms ]+\)$/gm)].map(([, line]) => line!);
  }

  /** Does something that runs specs, and gives their results. */
  async resultsOf(action: () => unknown, count = 1): Promise<string[]> {
    const before = this.results.length;
    await action();
    await vi.waitFor(
      () => expect(this.results.length, this.output).toBeGreaterThanOrEqual(before + count),
      PATIENCE,
    );
    return this.results.slice(before);
  }
}
