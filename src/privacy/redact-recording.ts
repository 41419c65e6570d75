import type { ElementQuery } from '../protocol/element-query.ts';
import type { Conditions, Recording, Step, TypeAction } from '../protocol/recording.ts';
import { redactEntry } from './redact-traffic.ts';
import { Redactor } from './redactor.ts';
import type { Secrets } from './secrets.ts';

function mapValues(
  items: Record<string, string>,
  change: (value: string, key: string) => string,
  redactor: Redactor,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(items).map(([key, value]) => [redactor.name(key), change(value, key)]),
  );
}

function redactConditions(conditions: Conditions, redactor: Redactor): Conditions {
  const stored = (value: string, key: string): string => redactor.value(key, value, 'data');
  return {
    ...conditions,
    url: redactor.url(conditions.url),
    localStorage: mapValues(conditions.localStorage, stored, redactor),
    sessionStorage: mapValues(conditions.sessionStorage, stored, redactor),
    cookies: mapValues(conditions.cookies, (value, name) => redactor.cookie(name, value), redactor),
  };
}

function redactQuery(query: ElementQuery, redactor: Redactor): ElementQuery {
  return query.map((step) => {
    if (step.by === 'role') return { ...step, name: redactor.name(step.name) };
    if (step.by === 'label') return { ...step, text: redactor.name(step.text) };
    if (step.by === 'testId') return { ...step, id: redactor.name(step.id) };
    return step.by === 'css' ? { ...step, selector: redactor.name(step.selector) } : step;
  });
}

function redactTyping<Typing extends TypeAction>(step: Typing, redactor: Redactor): Typing {
  const hide = (text: string): string =>
    step.isSecret ? redactor.secret(text) : redactor.value('', text, 'data');
  return { ...step, text: hide(step.text), filled: step.filled && hide(step.filled), isSecret: undefined };
}

function redactAction(step: Step, redactor: Redactor): Step {
  switch (step.type) {
    case 'type':
      return redactTyping(step, redactor);
    case 'load':
    case 'visit':
      return { ...step, url: redactor.url(step.url) };
    case 'prompt':
      return { ...step, text: step.text && redactor.value('', step.text, 'data') };
    case 'select':
      return {
        ...step,
        choices: step.choices.map((each) => (typeof each === 'string' ? redactor.name(each) : each)),
      };
    case 'files':
      return { ...step, files: step.files.map((file) => ({ ...file, name: redactor.name(file.name) })) };
    default:
      return step;
  }
}

function redactStep(step: Step, redactor: Redactor): Step {
  const redacted = redactAction(step, redactor);
  return 'target' in redacted && redacted.target
    ? { ...redacted, target: redactQuery(redacted.target, redactor) }
    : redacted;
}

function labelsOf(steps: Step[]): Set<string> {
  const queries = steps.flatMap((step) => ('target' in step ? (step.target ?? []) : []));
  return new Set(
    queries.flatMap((step) => (step.by === 'role' ? step.name : step.by === 'label' ? step.text : [])),
  );
}

/**
 * A copy with a placeholder for each secret, the same one wherever it turns up. Doing it again changes nothing.
 * @param privateTexts What marked elements have shown.
 */
export function redactRecording(
  recording: Recording,
  secrets: Secrets,
  privateTexts: Iterable<string> = [],
): Recording {
  const redactor = new Redactor(secrets, labelsOf(recording.steps));
  const redact = (): Recording => ({
    ...recording,
    steps: recording.steps.map((step) => redactStep(step, redactor)),
    conditions: redactConditions(recording.conditions, redactor),
    entries: recording.entries.map((entry) => redactEntry(entry, redactor)),
  });
  for (const text of privateTexts) redactor.secret(text);
  // A value may pass unnoticed before the place that shows it to be a secret, so the first round only learns.
  redact();
  for (const step of recording.steps)
    if (step.type === 'type' && step.isSecret) secrets.noteBeginnings(step.text);
  return redact();
}
