import type { RecordNode } from '../../../protocol/visual-record.ts';
import { TEXT_LABEL } from '../../../protocol/visual-record.ts';
import { CommandError } from '../../errors/command-error.ts';

const MOST_NAMED = 5;

export function unsettledError(timeout: number, reasons: string[]): CommandError {
  const lines = [...new Set(reasons)].slice(0, MOST_NAMED).map((reason) => `  ${reason}`);
  const advice = 'Hide what moves with `mask`, stop it with `cy.clock()`, or give it longer with `timeout`.';
  return new CommandError(
    [
      `\`cy.matchImageSnapshot()\` took no snapshot, because the page did not settle within ${timeout}ms:`,
      ...lines,
      '',
      advice,
    ].join('\n'),
    { retry: false },
  );
}

function holderOf(nodes: RecordNode[], index: number): string {
  return (
    nodes.findLast((node, at) => at < index && node.depth < nodes[index]!.depth)?.label ?? nodes[index]!.label
  );
}

/** Says how two records of one page differ: in content if they do, since boxes move with that. */
export function describeMotion(before: RecordNode[], after: RecordNode[]): string[] {
  if (before.length !== after.length) {
    const longer = before.length > after.length ? before : after;
    const first = longer.findIndex(({ label, depth }, at) =>
      [before, after].some((nodes) => nodes[at]?.label !== label || nodes[at].depth !== depth),
    );
    return [`${holderOf(longer, first)} keeps changing its content`];
  }
  const differing = (part: keyof RecordNode, describe: (node: RecordNode, at: number) => string): string[] =>
    after.flatMap((node, at) =>
      JSON.stringify(node[part]) === JSON.stringify(before[at]![part]) ? [] : describe(node, at),
    );
  const nameAt = (at: number): string =>
    after[at]!.label === TEXT_LABEL ? holderOf(after, at) : after[at]!.label;
  const changedKeys = (part: 'style' | 'state', at: number): string => {
    const [old, current] = [before[at]![part], after[at]![part]];
    return Object.keys({ ...old, ...current })
      .filter((key) => old?.[key] !== current?.[key])
      .join(', ');
  };
  const content = [
    ...differing(
      'text',
      ({ text }, at) =>
        `${nameAt(at)} keeps changing its text: ${JSON.stringify(before[at]!.text)} → ${JSON.stringify(text)}`,
    ),
    ...differing('state', ({ label }, at) => `${label} keeps changing its ${changedKeys('state', at)}`),
    ...differing('style', ({ label }, at) => `${label} keeps changing its ${changedKeys('style', at)}`),
  ];
  return content.length > 0 ? content : differing('box', (_, at) => `${nameAt(at)} keeps moving`);
}
