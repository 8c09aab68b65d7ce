import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Announcement, Gap, Plan, TasksPlan, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {commandLine, operands, valueOf, valuesOf} from '../../text/command-words.js';
import {Goals, OBJECT_FILE} from './make/goals.js';
import {Makefile} from './make/makefile.js';
import {ECHOED_COMMANDS} from './native-lines.js';
import {cannotSeeInto, matchesIn} from './plans.js';

const FAILED_TARGET = /^g?make(?:\[(?<level>\d+)\])?: \*\*\* \[(?:(?<file>.*?):(?:\d+:)? )?(?<target>\S+)\] Error \d+$/;
/** Only `make -k` prints this. */
const GOAL_NOT_REMADE = /^g?make(?:\[(?<level>\d+)\])?: Target [`'‘](?<target>.+)['’] not remade because of errors\.$/;
const ENTERING = /^g?make(?:\[(?<level>\d+)\])?: Entering directory [`'‘](?<folder>.+)['’]$/;
const FILE_FLAGS = ['-f', '--file', '--makefile'];
const FOLDER_FLAGS = ['-C', '--directory'];
const DEFAULT_FILES = ['GNUmakefile', 'makefile', 'Makefile'];

export const make: Tool = {
  name: 'make',
  commands: ['make', 'gmake'],
  runner: true,
  lines: () => ({
    banner: [
      /g?make(?:\[\d+\])?: (?:Entering|Leaving) directory/,
      /g?make(?:\[\d+\])?: (?:Nothing to be done for [`'‘].+['’]|[`'‘].+['’] is up to date)\.$/,
      /g?make +\S+-(?:am|recursive)$|Making (?:all|check) in \S+$/,
      ...ECHOED_COMMANDS,
    ],
    aside: [/g?make(?:\[\d+\])?: \[.*\] Error \d+ \(ignored\)$/],
    failed: [
      /g?make(?:\[\d+\])?: \*\*\* .*Error (?<status>\d+)$/,
      /g?make(?:\[\d+\])?: Target [`'‘].+['’] not remade because of errors\.$/,
    ],
    crash: [/g?make(?:\[\d+\])?: \*\*\* .*Stop\.$/],
  }),
  enters: [/g?make(?:\[\d+\])?: Entering directory [`'‘](?<folder>.+)['’]$/],
  leaves: [/g?make(?:\[\d+\])?: Leaving directory [`'‘](?<folder>.+)['’]$/],
  findingsExit: [2],
  interleaves: true,
  echoes,
  plan: ({args, cwd, lines}) => planOf(args, cwd, failedTargets(lines)),
  announced,
  skips: ({args = []}) =>
    args.some(word => /^(?:-[iksw]*B[iksw]*|--always-make)$/.test(word)) ? undefined : 'any tool',
};

function planOf(args: readonly string[], startedIn: string, failed: readonly string[]): Plan | undefined {
  // CMake's Makefiles are beyond the subset that is read here. Its own `workLeft` judges them by the log.
  if (failed.some(target => /(?:^|\/)CMakeFiles\//.test(target))) return undefined;

  const cwd = path.resolve(startedIn, ...valuesOf(args, ...FOLDER_FLAGS));
  const words = operands(args, [...FILE_FLAGS, ...FOLDER_FLAGS]).filter(word => !/^\d+$/.test(word));
  const overrides = new Map(
    words.filter(word => word.includes('=')).map(word => word.split(/=(.*)/s, 2) as [string, string]),
  );
  const makefile = readMakefile(valueOf(args, ...FILE_FLAGS), cwd, overrides);
  const named = words.filter(word => !word.includes('='));
  const goals = named.length > 0 ? named : [makefile?.defaultGoal ?? 'all'];

  const onFailure = onFailureOf(args);
  const keepGoing = ['make', '-k', ...args];
  const helpsToKeepGoing = onFailure !== 'continue' && failed.some(target => OBJECT_FILE.test(target));
  const gap = helpsToKeepGoing ? stoppedAt(failed, keepGoing) : cannotSeeInto('this Makefile', ['make', ...args]);
  if (!makefile || valuesOf(args, ...FILE_FLAGS).length > 1) return {kind: 'unknown', words: ['make', ...args], gap};
  return new Goals(makefile, {cwd, onFailure, failed, keepGoing, gap}).plan(goals);
}

/** The lines of the recipes, and the text of those that are a plain `echo`. */
function echoes(cwd: string): string[] {
  const makefile = readMakefile(undefined, cwd, new Map());
  return [...(makefile?.rules ?? [])].flatMap(([target, {needs, recipe}]) =>
    recipe.map(line => {
      const text = makefile?.expand(line, {'@': target, '<': needs[0] ?? '', '^': needs.join(' ')}) ?? '';
      const command = text
        .replace(/^[\s@+-]+/, '')
        .replaceAll(/\s+/g, ' ')
        .trim();
      const echoed = /^@echo (["']?)([^"'$`;|&>]*)\1$/.exec(`${line.trimStart()[0] ?? ''}${command}`)?.[2];
      // A message that warns of something must not pass for a heading.
      return echoed === undefined || /error|fail|fatal|warn/i.test(echoed) ? command : echoed;
    }),
  );
}

function onFailureOf(args: readonly string[]): TasksPlan['onFailure'] {
  const letters = args.filter(word => /^-[a-zA-Z]+\d*$/.test(word) && !/^-[Cf]./.test(word)).join('');
  const has = (letter: string, flag: string) => letters.includes(letter) || args.some(word => word.startsWith(flag));
  if (has('i', '--ignore-errors')) return 'ignore';
  const isCancelled = has('S', '--no-keep-going') || args.includes('--stop');
  if (has('k', '--keep-going') && !isCancelled) return 'continue';
  return has('j', '--jobs') ? 'cancel' : 'stop';
}

/** A log names the targets that failed, but the goals only under -k. */
function announced({lines, cwd}: ToolRun): Announcement[] {
  const failures = matchesIn(lines, FAILED_TARGET);
  if (failures.length === 0) return [];
  const levelOf = ({groups}: RegExpExecArray) => Number(groups?.level ?? 0);
  const outermost = Math.min(...failures.map(levelOf));
  const ofOutermost = (pattern: RegExp, group: string) =>
    matchesIn(lines, pattern).flatMap(match => (levelOf(match) === outermost ? (match.groups?.[group] ?? []) : []));

  const entered = ofOutermost(ENTERING, 'folder').findLast(existsSync) ?? cwd;
  const failed = ofOutermost(FAILED_TARGET, 'target');
  const notRemade = ofOutermost(GOAL_NOT_REMADE, 'target');
  const makefile = readMakefile(undefined, entered, new Map());
  const mayHaveLeftTargets = notRemade.length === 0 && failed.some(target => !makefile || isFollowed(target, makefile));

  const plan = planOf(['-k', ...(notRemade.length > 0 ? notRemade : failed)], entered, failedTargets(lines));
  if (!plan) return [];
  if (!mayHaveLeftTargets) return [{key: 'make', plan}];
  const gap = stoppedAt(failed, ['make', '-k']);
  return [{key: 'make', plan: {kind: 'unknown', words: ['make'], gap: {...gap, wayOut: `${gap.wayOut} <goal>`}}}];
}

/** Whether some goal that needs the target has more work after it. */
function isFollowed(target: string, makefile: Makefile, below: readonly string[] = []): boolean {
  if (!makefile.rules.has(target) || makefile.hasUnreadRules) return true;
  return [...makefile.rules].some(([name, {needs, recipe}]) => {
    if (name.startsWith('.') || below.includes(name)) return false;
    if (!needs.includes(target)) return false;
    return needs.at(-1) !== target || recipe.length > 0 || isFollowed(name, makefile, [...below, target]);
  });
}

function stoppedAt([target = '']: readonly string[], keepGoing: readonly string[]): Gap {
  return {
    problem: `make's other targets may not have run, because "${target}" failed before them.`,
    wayOut: `Let make continue after a failure: lintpipe -- ${commandLine(keepGoing)}`,
  };
}

function readMakefile(file: string | undefined, cwd: string, overrides: Map<string, string>): Makefile | undefined {
  const found = file ?? DEFAULT_FILES.find(name => existsSync(path.join(cwd, name)));
  return found === undefined ? undefined : Makefile.read(found, cwd, overrides);
}

function failedTargets(lines: readonly string[]): string[] {
  return [...new Set(matchesIn(lines, FAILED_TARGET).flatMap(({groups}) => groups?.target ?? []))];
}
