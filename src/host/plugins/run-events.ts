import type { SpecFile } from '../../protocol/spec.ts';
import type { Project } from '../config/project.ts';
import {
  toCypressRun,
  toCypressRunDetails,
  toCypressSpec,
  toCypressSpecRun,
} from '../results/cypress-results.ts';
import type { RunResult, RunStart, SpecResult } from '../results/run-result.ts';
import type { Plugins } from './plugins.ts';

export async function emitBeforeRun(project: Project, run: RunStart): Promise<void> {
  if (project.plugins.has('before:run'))
    await project.plugins.emit('before:run', toCypressRunDetails(project, run));
}

export async function emitAfterRun(project: Project, result: RunResult): Promise<void> {
  if (project.plugins.has('after:run'))
    await project.plugins.emit('after:run', toCypressRun(project, result));
}

export async function emitBeforeSpec(plugins: Plugins, spec: SpecFile): Promise<void> {
  if (plugins.has('before:spec')) await plugins.emit('before:spec', { ...spec });
}

export async function emitAfterSpec(project: Project, plugins: Plugins, result: SpecResult): Promise<void> {
  if (!plugins.has('after:spec')) return;
  await plugins.emit('after:spec', toCypressSpec(result.spec), toCypressSpecRun(project, result));
}
