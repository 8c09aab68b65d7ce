import type {Gap, Plan, StartedRun, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {operands, valuesOf} from '../../text/command-words.js';
import {managerPlan} from './packages/manager.js';
import {failedMembers, members, packageAround, scriptPlan, scriptsMatching} from './packages/scripts.js';
import {cannotSeeInto, keepGoingWith, unknownPlan} from './plans.js';

const EXITED = /^Exited with code (?<status>[1-9]\d*)$/;
const KEEP_GOING = '--no-exit-on-error';

export const bun: Tool = {
  name: 'bun',
  runner: true,
  lines: () => ({
    banner: [/Exited with code 0$/],
    failed: [/error: script ".+" exited with code (?<status>\d+)/, EXITED],
    crash: [/Signaled(?::| with code) SIG[A-Z]+$/],
  }),
  tasks: {failsLabel: [EXITED]},
  plan: run =>
    run.args.includes('--parallel') || run.args.includes('--sequential')
      ? severalScripts(run)
      : managerPlan({name: 'bun'}, run.args, run.cwd),
  // Under --filter, a label is the package and the script. Bun does not quote the script.
  announced: ({failedLabels = [], lines, cwd}) =>
    lines.some(line => EXITED.test(line))
      ? failedMembers(
          'bun',
          failedLabels.map(label => label.split(' ')),
          cwd,
        )
      : [],
  workLeft,
};

/** `bun run --parallel "lint:*" test`, which stops at the first failure. */
function severalScripts({args, cwd}: StartedRun): Plan {
  const filters = valuesOf(args, '--filter', '-F');
  const packages =
    filters.length > 0 || args.includes('--workspaces') ? members(cwd, filters) : [packageAround(cwd) ?? []].flat();
  const patterns = operands(args, ['--filter', '-F']).filter(word => word !== 'run');
  // Bun's star also matches a colon.
  const scripts = patterns.map(pattern =>
    packages.flatMap(owner =>
      scriptsMatching(pattern.replaceAll(/\*+/g, '**'), owner).map(name => scriptPlan(owner, name)),
    ),
  );
  if (scripts.some(matching => matching.length === 0)) return unknownPlan(['bun', ...args]);
  return {
    kind: 'tasks',
    tasks: scripts.flat().map(work => ({work})),
    onFailure: args.includes(KEEP_GOING) ? 'continue' : 'cancel',
    keepGoing: ['bun', ...args.toSpliced(args.indexOf('run') + 1, 0, KEEP_GOING)],
    isLabelled: true,
  };
}

/** A pipe does not show whether the scripts of `--parallel` or `--sequential` have all run. */
function workLeft(run: ToolRun): Gap | undefined {
  const {args, lines, failedLabels = []} = run;
  const exited = lines.find(line => EXITED.test(line));
  if (args || exited === undefined) return undefined;
  if (failedLabels.length === 0) return cannotSeeInto(`the program that printed "${exited}"`, undefined);
  const script = failedLabels.find(label => !label.includes(' '));
  if (script === undefined) return undefined;
  return {
    problem: `Bun's other scripts may not have run, because "${script}" failed.`,
    wayOut: keepGoingWith('bun', `run ${KEEP_GOING}`, run),
  };
}
