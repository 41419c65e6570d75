import type { TestingType } from '../../protocol/spec.ts';
import type { Project, ProjectConfig } from './project.ts';
import type { Settings } from './settings.ts';

/** What a config file of any generation says about one testing type. */
export interface ConfigSource extends Pick<Project, 'devServer' | 'devServerConfig'> {
  testingType: TestingType;
  settings: Settings;
  /** `setupNodeEvents`, or what stands for it. */
  setup?: unknown;
  /** How messages refer to `setup`. */
  setupName: string;
  /** The Cypress version to follow when the project names none. */
  undeclaredVersion?: string;
  /** Last changes, once `setup` has run. */
  complete?(config: ProjectConfig): ProjectConfig;
  warnings?: string[];
}
