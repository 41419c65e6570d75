import type { AttemptResult, TestState } from '../../protocol/results.ts';

interface RetriesConfig {
  runMode?: number | boolean | null;
  openMode?: number | boolean | null;
  experimentalStrategy?: 'detect-flake-and-pass-on-threshold' | 'detect-flake-but-always-fail';
  experimentalOptions?: { maxRetries?: number; passesRequired?: number; stopIfAnyPassed?: boolean };
}

export interface RetryPolicy {
  maxRetries: number;
  /** How many attempts must pass after a failure; Infinity when a flaky test always fails. */
  passesRequired: number;
  stopIfAnyPassed: boolean;
}

export function retryPolicyOf(
  retries: number | RetriesConfig | null | undefined,
  isInteractive: boolean,
): RetryPolicy {
  const config: RetriesConfig =
    typeof retries === 'number' ? { runMode: retries, openMode: retries } : (retries ?? {});
  const setting = isInteractive ? config.openMode : config.runMode;
  const isExperimental =
    config.experimentalStrategy && (setting === true || (setting == null && !isInteractive));
  if (!isExperimental) {
    return {
      maxRetries: typeof setting === 'number' ? setting : 0,
      passesRequired: 1,
      stopIfAnyPassed: false,
    };
  }
  const { maxRetries = 2, passesRequired = 2, stopIfAnyPassed = false } = config.experimentalOptions ?? {};
  return config.experimentalStrategy === 'detect-flake-but-always-fail'
    ? { maxRetries, passesRequired: Infinity, stopIfAnyPassed }
    : { maxRetries, passesRequired, stopIfAnyPassed: false };
}

/** The test's verdict after these attempts, or `retry` if it needs another. */
export function judge(policy: RetryPolicy, states: AttemptResult['state'][]): TestState | 'retry' {
  if (states.at(-1) === 'pending') return 'pending';
  if (!states.includes('failed')) return 'passed';
  const passes = states.filter((state) => state === 'passed').length;
  const attemptsLeft = policy.maxRetries + 1 - states.length;
  if (passes >= policy.passesRequired) return 'passed';
  if (attemptsLeft <= 0 || (policy.stopIfAnyPassed && passes > 0)) return 'failed';
  const canStillPass = passes + attemptsLeft >= policy.passesRequired;
  return canStillPass || policy.passesRequired === Infinity ? 'retry' : 'failed';
}
