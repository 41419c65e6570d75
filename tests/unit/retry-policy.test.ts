import { expect, test } from 'vitest';
import { judge, retryPolicyOf } from '../../src/driver/runner/retry-policy.ts';

test('a failure is retried until the retries are used up', () => {
  const policy = retryPolicyOf(2, false);
  expect(judge(policy, ['failed'])).toBe('retry');
  expect(judge(policy, ['failed', 'failed'])).toBe('retry');
  expect(judge(policy, ['failed', 'failed', 'failed'])).toBe('failed');
});

test('one pass after a failure is enough', () => {
  expect(judge(retryPolicyOf(2, false), ['failed', 'passed'])).toBe('passed');
});

test('a headless run takes runMode', () => {
  expect(retryPolicyOf({ runMode: 3, openMode: 1 }, false).maxRetries).toBe(3);
  expect(retryPolicyOf({ openMode: 1 }, false).maxRetries).toBe(0);
});

test('a threshold of passes must be reached, and the retries stop when it cannot be', () => {
  const policy = retryPolicyOf(
    {
      runMode: true,
      experimentalStrategy: 'detect-flake-and-pass-on-threshold',
      experimentalOptions: { maxRetries: 3, passesRequired: 2 },
    },
    false,
  );
  expect(judge(policy, ['passed'])).toBe('passed');
  expect(judge(policy, ['failed', 'passed'])).toBe('retry');
  expect(judge(policy, ['failed', 'passed', 'passed'])).toBe('passed');
  expect(judge(policy, ['failed', 'failed', 'failed'])).toBe('failed');
});

test('a flaky test can be made to always fail', () => {
  const policy = retryPolicyOf(
    {
      runMode: true,
      experimentalStrategy: 'detect-flake-but-always-fail',
      experimentalOptions: { maxRetries: 3, stopIfAnyPassed: true },
    },
    false,
  );
  expect(judge(policy, ['failed', 'failed'])).toBe('retry');
  expect(judge(policy, ['failed', 'passed'])).toBe('failed');
});
