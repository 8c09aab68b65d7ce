import type {Package} from '../workspace/packages.js';
import {workspaces} from './scripts.js';

const OF_PNPM = /^\[?ERR(?:OR|_PNPM_RECURSIVE_RUN_FIRST_FAIL)\]?\s+(\S+)@\S* (\S+): `/;
const OF_TURBO = /^Failed: +(\S+#.*)/;
const SCRIPT_OF_NPM = /^npm (?:ERR!|error) Lifecycle script `(.+)` failed/;
const PACKAGE_OF_NPM = /^npm (?:ERR!|error) +(?:in )?workspace:? (@?[^\s@]+)/;

export interface FailedTask {
  readonly member: Package;
  readonly script: string;
}

/** The scripts of a workspace's packages that a runner says have failed. */
export function failedTasks(lines: readonly string[], cwd: string): FailedTask[] {
  let lastScript = '';
  const named = lines.flatMap(line => {
    lastScript = SCRIPT_OF_NPM.exec(line)?.[1] ?? lastScript;
    const [, name, script = lastScript] = OF_PNPM.exec(line) ?? PACKAGE_OF_NPM.exec(line) ?? [];
    if (name !== undefined) return [[name, script]];
    return (
      OF_TURBO.exec(line)?.[1]
        ?.split(/, */)
        .map(task => task.split('#')) ?? []
    );
  });
  const members = named.length > 0 ? workspaces(cwd) : [];
  return named.flatMap(([name = '', script = '']) => {
    const member = members.find(({names}) => names.includes(name));
    return member && script in member.scripts ? {member, script} : [];
  });
}
