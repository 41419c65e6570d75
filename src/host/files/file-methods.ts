import { basename, resolve } from 'node:path';
import type { FileMethods } from '../../protocol/files.ts';
import { isAtLeast } from '../../protocol/version.ts';
import type { Project } from '../config/project.ts';
import { nearestName } from '../errors/suggest.ts';
import { UserError } from '../errors/user-error.ts';
import type { Plugins } from '../plugins/plugins.ts';
import { execCommand } from './exec-command.ts';
import { readProjectFile, writeProjectFile } from './project-files.ts';
import { readFixture } from './read-fixture.ts';

function unknownTaskError(name: string, { taskNames }: Plugins, configFile: string): UserError {
  const place = `\`setupNodeEvents\` in ${basename(configFile)}`;
  if (taskNames.length === 0) {
    return new UserError(
      `The 'task' event has not been registered. Add \`on('task', { ... })\` to ${place}.`,
    );
  }
  const suggestion = nearestName(name, taskNames);
  const hint = suggestion ? `Did you mean '${suggestion}'?` : `${place} registers: ${taskNames.join(', ')}.`;
  return new UserError(`The task '${name}' was not handled in the setupNodeEvents method. ${hint}`);
}

export function createFileMethods({ root, config, cypressVersion }: Project, plugins: Plugins): FileMethods {
  return {
    readFile: (path, encoding) => readProjectFile(resolve(root, path), encoding),
    writeFile: (path, content, options) => writeProjectFile(resolve(root, path), content, options),
    exec: (command, options) => execCommand(command, { ...options, cwd: root }),

    async readFixture(name, { encoding }) {
      const { file, value, warning } = await readFixture(config.fixturesFolder, name, encoding, {
        typeOverridesEncoding: !isAtLeast(cypressVersion, '15'),
      });
      return {
        path: file,
        content: Buffer.isBuffer(value) ? { base64: value.toString('base64') } : { value },
        warning,
      };
    },

    async runTask(name, { argument, timeout = config.taskTimeout }) {
      if (!plugins.taskNames.includes(name)) throw unknownTaskError(name, plugins, config.configFile);
      const result = await plugins.runTask(name, { argument, timeout });
      if (result !== undefined) return result;
      throw new UserError(
        `The task '${name}' returned undefined. Return a value, null, or a promise of one.`,
      );
    },
  };
}
