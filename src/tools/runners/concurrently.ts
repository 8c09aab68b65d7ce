import type {Plan, StartedRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {operands} from '../../text/command-words.js';
import {packageAround, scriptsMatching} from './packages/scripts.js';
import {matchesIn, unknownPlan} from './plans.js';

const WITH_VALUE = ['-n', '--names', '-c', '--prefix-colors', '-p', '--prefix', '-m', '--max-processes'];

export const concurrently: Tool = {
  name: 'concurrently',
  runner: true,
  lines: () => ({
    banner: [/\S.* exited with code 0$/],
    failed: [/\S.* exited (?:with code |\()(?<status>[1-9]\d*)\)?$/],
    crash: [/\S.* exited with code SIG[A-Z]+$/],
  }),
  findingsExit: [1],
  plan,
};

function plan({args, cwd, lines}: StartedRun): Plan {
  // With --success, its status no longer shows whether a command has failed.
  if (args.some(word => /^(?:-s|--success)\b/.test(word))) return unknownPlan(['concurrently', ...args]);
  const failed = matchesIn(lines, /^(.*) exited with code [1-9]/).map(([, command]) => command);
  const tasks = operands(args, WITH_VALUE)
    .flatMap(word => commandsOf(word, cwd))
    .map(text => ({
      work: {kind: 'script', text, cwd} as const,
      name: `"${text}"`,
      hasFailed: failed.includes(text) || undefined,
    }));
  const isKill = (word: string) => /^(?:-k|--kill-others(?:-on-fail)?)$/.test(word);
  const keepGoing = ['concurrently', ...args.filter(word => !isKill(word))];
  return {kind: 'tasks', tasks, onFailure: args.some(isKill) ? 'cancel' : 'continue', keepGoing};
}

/** `npm:lint:*` is short for `npm run` with each script that matches. */
function commandsOf(word: string, cwd: string): string[] {
  const [, manager, name = '', rest = ''] = /^(npm|pnpm|yarn|bun):(\S+)(.*)/.exec(word) ?? [];
  if (manager === undefined) return [word];
  const names = scriptsMatching(name.replace(/\*(?:\(!.*\))?/, '**'), packageAround(cwd));
  return (names.length > 0 ? names : [name]).map(script => `${manager} run ${script}${rest}`);
}
