import { release } from 'node:os';
import type { TestResult } from '../../protocol/results.ts';
import type { SpecFile } from '../../protocol/spec.ts';
import type { Project } from '../config/project.ts';
import { errorText } from '../errors/error-text.ts';
import type { RunResult, RunStart, SpecResult } from './run-result.ts';
import { durationOf, errorOf, totalsOf } from './totals.ts';

// Results in the shapes that Cypress gives to node events and to callers of its module API.

type Shape = Record<string, unknown>;

const iso = (time: number): string => new Date(time).toISOString();
const system = (): Shape => ({ osName: process.platform, osVersion: release() });

function countSuites(tests: TestResult[]): number {
  const paths = tests.flatMap(({ titlePath }) =>
    titlePath.slice(0, -1).map((_title, depth) => JSON.stringify(titlePath.slice(0, depth + 1))),
  );
  return new Set(paths).size;
}

export function toCypressSpec({ absolute, fileExtension, fileName, name, relative }: SpecFile): Shape {
  return { absolute, fileExtension, fileName, name, relative };
}

function toCypressTest(test: TestResult): Shape {
  const error = errorOf(test);
  return {
    attempts: (test.attempts.length > 0 ? test.attempts : [test]).map(({ state }) => ({ state })),
    displayError: error ? errorText(error) : null,
    duration: durationOf(test),
    state: test.state,
    title: test.titlePath,
  };
}

export function toCypressSpecRun({ config }: Project, result: SpecResult): Shape {
  const { tests, passed: passes, failed: failures, pending, skipped } = totalsOf([result]);
  const duration = Math.round(result.duration);
  const [start, end] = [iso(result.startedAt), iso(result.startedAt + duration)];
  const counts = { suites: countSuites(result.tests), passes, pending, failures, duration };
  return {
    error: result.error ? errorText(result.error) : null,
    reporter: config.reporter,
    reporterStats: { ...counts, tests: tests - skipped, start, end },
    screenshots: result.screenshots.map(({ height, name, path, takenAt, width }) => ({
      height,
      name,
      path,
      takenAt,
      width,
    })),
    spec: toCypressSpec(result.spec),
    stats: { ...counts, tests, skipped, startedAt: start, endedAt: end },
    tests: result.tests.map(toCypressTest),
    video: result.video ?? null,
  };
}

export function toCypressRunDetails(
  { config, cypressVersion }: Project,
  { browser, specs }: RunStart,
): Shape {
  return {
    browser,
    config: structuredClone(config),
    cypressVersion,
    parallel: false,
    specPattern: config.specPattern,
    specs: structuredClone(specs),
    system: system(),
  };
}

export function toCypressRun(project: Project, result: RunResult): Shape {
  const { browser, specs, startedAt, duration } = result;
  const totals = totalsOf(specs);
  return {
    browserName: browser?.name ?? '',
    browserPath: browser?.path ?? '',
    browserVersion: browser?.version ?? '',
    config: { ...structuredClone(project.config), browser },
    cypressVersion: project.cypressVersion,
    endedTestsAt: iso(startedAt + duration),
    ...system(),
    runs: specs.map((spec) => toCypressSpecRun(project, spec)),
    startedTestsAt: iso(startedAt),
    totalDuration: specs.reduce((sum, spec) => sum + Math.round(spec.duration), 0),
    totalFailed: totals.failed,
    totalPassed: totals.passed,
    totalPending: totals.pending,
    totalSkipped: totals.skipped,
    totalSuites: specs.reduce((sum, spec) => sum + countSuites(spec.tests), 0),
    totalTests: totals.tests,
  };
}
