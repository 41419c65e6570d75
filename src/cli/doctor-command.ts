import { examineAll } from '../host/doctor/examine-all.ts';
import { colors, indent, inert, plural } from '../host/reporters/terminal/text.ts';
import { type RunFlags, toRunOptions } from './run-flags.ts';

const SIGNS = { fine: colors.green('✓'), note: colors.yellow('!'), problem: colors.red('✗') };

export async function doctorCommand(flags: RunFlags): Promise<number> {
  const options = toRunOptions(flags, process.cwd());
  let problems = 0;
  await examineAll(options, ({ severity, message }) => {
    if (severity === 'problem') problems++;
    console.log(`${SIGNS[severity]} ${indent(inert(message), 2).trimStart()}`);
  });
  console.log(
    problems > 0 ? colors.red(`\n${plural(problems, 'problem')}.`) : colors.green('\nReady to run.'),
  );
  return problems > 0 ? 1 : 0;
}
