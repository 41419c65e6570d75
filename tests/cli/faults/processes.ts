import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

function commandLineOf(pid: string): string {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}

/** The processes whose command line holds this text. A bare Linux image has no `ps`. */
export function processesWith(text: string): { pid: number; commandLine: string }[] {
  const lines =
    process.platform === 'linux'
      ? readdirSync('/proc').flatMap((pid) => (/^\d+$/.test(pid) ? `${pid} ${commandLineOf(pid)}` : []))
      : execFileSync('ps', ['-A', '-ww', '-o', 'pid=,args='], { encoding: 'utf8' }).split('\n');
  return lines
    .filter((line) => line.includes(text))
    .map((line) => ({ pid: parseInt(line), commandLine: line }));
}
