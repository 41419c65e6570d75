import { type ElementQuery, stringLiteral } from '../protocol/element-query.ts';
import type { Recording, Step } from '../protocol/recording.ts';
import { pathOf, printAction } from './print-step.ts';
import { tidySteps } from './tidy-steps.ts';

export interface SpecSettings {
  title: string;
  /** From the spec's folder. */
  harFile: string;
  takesSnapshots: boolean;
  isTypeScript: boolean;
}

export interface PrintedSpec {
  code: string;
  stepCount: number;
  /** What was done in the visit but cannot be replayed. */
  leftOut: string[];
}

const PAUSE_UNIT = 100;
const LONGEST_PAUSE = 30_000;
/** The recording may have been ended before the last step had its effect. */
const SHORTEST_LAST_PAUSE = 500;
const LONGEST_SUBJECT = 40;

function nameIn(query: ElementQuery): string {
  const step = query.findLast(({ by }) => !['index', 'shadow', 'iframe'].includes(by));
  if (step?.by === 'role') return step.name;
  if (step?.by === 'label') return step.text;
  if (step?.by === 'testId') return step.id;
  const last = step?.by === 'css' ? (step.selector.split(' > ').at(-1) ?? '') : '';
  return /="([^"]*)"\]$/.exec(last)?.[1] ?? last.replace(/:nth-of-type\(\d+\)/g, '');
}

function subjectOf(step: Step): string {
  if (step.type === 'visit') return pathOf(step.url).replace(/\?.*/, '');
  if (step.type === 'key') return step.key;
  if (step.type === 'go') return step.distance < 0 ? 'back' : 'forward';
  return 'target' in step && step.target ? nameIn(step.target) : '';
}

/** Such as `03 click Save`: it is also the name of a file. */
function snapshotName(step: Step, number: number): string {
  const words = [
    ...subjectOf(step)
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim(),
  ]
    .slice(0, LONGEST_SUBJECT)
    .join('');
  return `${String(number).padStart(2, '0')} ${step.type} ${words}`.trim();
}

export function printSpec(
  recording: Recording,
  { title, harFile, takesSnapshots, isTypeScript }: SpecSettings,
): PrintedSpec {
  const steps = tidySteps(recording);
  const requestTimes = recording.entries.map(({ startedDateTime }) => Date.parse(startedDateTime ?? ''));
  const [lines, leftOut]: [string[], string[]] = [[], []];
  let stepCount = 0;

  for (const [index, step] of steps.entries()) {
    if (step.type === 'unsupported') {
      leftOut.push(step.what);
      lines.push(`// Left out: ${stringLiteral(step.what).slice(1, -1)}.`);
      continue;
    }
    const next = steps[index + 1];
    const nextStart = next?.startedAt ?? Math.max(recording.endedAt, step.endedAt + SHORTEST_LAST_PAUSE);
    const causesRequests = requestTimes.some((time) => time >= step.startedAt && time < nextStart);
    lines.push(`${printAction(step, causesRequests)};`);
    stepCount++;
    if (!step.hasEffect && !causesRequests && next) continue;
    const pause = Math.min(
      Math.max(Math.ceil((nextStart - step.endedAt) / PAUSE_UNIT), 1) * PAUSE_UNIT,
      LONGEST_PAUSE,
    );
    const snapshot = `.matchImageSnapshot(${stringLiteral(snapshotName(step, stepCount))}, snapshot)`;
    lines.push(`cy.advance(${pause})${takesSnapshots && step.hasEffect ? snapshot : ''};`);
  }

  const { width, height } = recording.conditions.viewport;
  const code = [
    '// Written by `leyland record`. `leyland run --e2e` replays it at `baseUrl`, with no back end.',
    `it(${stringLiteral(title)}, { viewportWidth: ${width}, viewportHeight: ${height}, scrollBehavior: 'nearest' }, () => {`,
    `  const snapshot = { capture: 'viewport' }${isTypeScript ? ' as const' : ''};`,
    `  cy.replayHar(${stringLiteral(harFile)}, { asRecorded: true });`,
    ...lines.map((line) => `  ${line}`),
    '});',
    '',
  ].join('\n');
  return { code, stepCount, leftOut };
}
