import {findPackages} from '../workspace/packages.js';
import {makeSteps} from './makefile.js';
import {packageAround, packageScript, type Scripts, workspaces} from './scripts.js';
import {scriptSteps} from './shell.js';
import type {Scope, Step} from './step.js';

const QUOTED_SCRIPT = /^(?:[^:$]+ \S+)?\$ (.*)/;
const FAILED_TARGET = /^g?make(?:\[\d+\])?: \*\*\* \[(?:.*:\d+: )?(\S+)\] Error \d+$/;

/** The steps of the scripts that runners say they have started, which is all that a pipe shows of them. */
export function announcedSteps(lines: readonly string[], scope: Scope): Step[] {
  const scripts = lines.flatMap((line, index) => {
    // npm names the script in one line, and quotes it in the next.
    const isOfNpm = line.startsWith('> ') && lines[index - 1]?.startsWith('> ') && !/^> \S+@\S* \S+$/.test(line);
    return (isOfNpm ? line.slice(2) : QUOTED_SCRIPT.exec(line)?.[1]) ?? [];
  });
  const packages = scripts.length > 0 ? [packageAround(scope.cwd) ?? [], findPackages(scope.cwd)].flat() : [];
  const ofScripts = [...new Set(scripts)].flatMap(script => {
    const repeats = scripts.indexOf(script) !== scripts.lastIndexOf(script);
    return stepsOfScript(script, packages, scope).map(step => (repeats ? {...step, repeats} : step));
  });
  const targets = lines.flatMap(line => FAILED_TARGET.exec(line)?.[1] ?? []);
  return [...ofScripts, ...((targets.length > 0 ? makeSteps(['-k', ...targets], scope) : undefined) ?? [])];
}

/** Its package tells what its own `npm run` means, and which scripts run around it. */
function stepsOfScript(script: string, packages: readonly Scripts[], scope: Scope): Step[] {
  for (const candidate of packages) {
    const name = Object.keys(candidate.scripts).find(key => candidate.scripts[key] === script);
    if (name === undefined) continue;
    const main = name.replace(/^pre/, '');
    return packageScript(candidate, main in candidate.scripts ? main : name, scope);
  }
  return scriptSteps(script, scope);
}

export interface TaskCount {
  readonly runner: string;
  readonly ended: number;
  readonly total: number;
  readonly goOn: string | undefined;
}

/** How many of its tasks a runner that stops at the first failure has seen to their end, if its lines tell. */
export function countTasks(lines: readonly string[], cwd: string): TaskCount | undefined {
  const matches = (pattern: RegExp) => lines.map(line => pattern.exec(line)).filter(match => match !== null);
  const having = (names: string[]) =>
    workspaces(cwd).flatMap(({scripts}) => names.filter(name => name in scripts)).length;

  const [turbo] = matches(/^Tasks: +(\d+) successful, (\d+) total$/);
  if (turbo) {
    const failed = matches(/^Failed: +(\S+#.*)/)[0]?.[1]?.split(',').length ?? 0;
    const [, names = '', inScope] = matches(/^• Running (.+) in (\d+) packages$/)[0] ?? [];
    // Its total leaves out the tasks that it never came to.
    const planned = Number(inScope) === workspaces(cwd).length ? having(names.split(', ')) : 0;
    const ended = Number(turbo[1]) + failed;
    return {runner: 'turbo', ended, total: Math.max(Number(turbo[2]), planned), goOn: '--continue'};
  }
  const started = matches(/^[^:$]+ (\S+)\$ /).map(([, name = '']) => name);
  if (matches(/^\[?ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL/).length > 0 && started.length > 0) {
    const inScope = Number(matches(/^Scope: (?:all )?(\d+)/)[0]?.[1]);
    const planned = inScope >= workspaces(cwd).length ? having([...new Set(started)]) : 0;
    const ended = matches(/^(?:Done|Failed)$/).length;
    return {runner: 'pnpm', ended, total: Math.max(started.length, planned), goOn: '--no-bail'};
  }
  if (matches(/^yarn workspaces v1/).length === 0 || matches(/^error Command failed/).length === 0) return undefined;
  return {runner: 'yarn', ended: matches(/^yarn run v1/).length, total: workspaces(cwd).length, goOn: undefined};
}
