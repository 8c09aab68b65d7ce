// What is left when Ninja, or a Makefile that CMake has written, fails. `cmake --build` starts either.
import {existsSync} from 'node:fs';
import path from 'node:path';
import type {BuildRun} from '../../model/build.js';
import type {Gap} from '../../model/plan.js';
import {valueOf, valuesOf} from '../../text/command-words.js';
import {count} from '../../text/words.js';
import {textIn} from './projects.js';
import {failOnWarningInstead, underLintpipe} from './words.js';

export const NINJA_STOPPED =
  /ninja: build stopped: (?:subcommands? failed|cannot make progress due to previous errors)/;
const ENTERED = /^(?:ninja|g?make): Entering directory [`'](.+)'$/;
const STEP_COUNT = /^\[(\d+)\/(\d+)\]$/;
/** Before 4.2, make gave only the target. */
const MAKE_FAILED =
  /^g?make(?:\[\d+\])?: \*\*\* \[(?:(?<file>.+?):(?<line>\d+): )?(?<target>.*CMakeFiles\/.+)\] Error \d+$/;

export function nativeWorkLeft(run: BuildRun): Gap | undefined {
  return ninjaStepsLeft(run) ?? makeStepsLeft(run);
}

function ninjaStepsLeft(run: BuildRun): Gap | undefined {
  if (!run.lines.some(line => NINJA_STOPPED.test(line))) return undefined;
  const builds = countsByTotal(run.lines);
  // Ninja counts a step that has failed as finished. Each start prints a count once, so the last must be as common as any.
  const unfinished = [...builds].filter(([total, seen]) =>
    [...seen.values()].some(times => times > (seen.get(total) ?? 0)),
  );
  if (builds.size > 0 && unfinished.length === 0) return undefined;

  const [total = 0, seen = new Map<number, number>()] = unfinished.at(-1) ?? [];
  const left = total - [...seen.keys()].reduce((most, finished) => Math.max(most, finished), 0);
  const steps = left > 0 ? `${left} of Ninja's ${count(total, 'step')}` : "Ninja's later steps";
  return {
    problem: `${steps} may not have run, because an earlier one failed.`,
    wayOut: withoutWerror(run, ['ninja', '-C', buildFolderOf(run)]),
  };
}

/** For each total, how often each count of finished steps was printed. The counts are kept in no certain order. */
function countsByTotal(lines: readonly string[]): Map<number, Map<number, number>> {
  const builds = new Map<number, Map<number, number>>();
  for (const line of lines) {
    const [, finished = 0, total = 0] = (STEP_COUNT.exec(line) ?? []).map(Number);
    // A step that owns the console, such as `[0/1] Re-running CMake`, is announced before it has finished.
    if (finished === 0) continue;
    const seen = builds.get(total) ?? new Map<number, number>();
    builds.set(total, seen.set(finished, (seen.get(finished) ?? 0) + 1));
  }
  return builds;
}

/** A compiled target is linked last, and `-k` too skips the targets that need it. So only a custom target can be complete. */
function makeStepsLeft(run: BuildRun): Gap | undefined {
  const failure = run.lines.map(line => MAKE_FAILED.exec(line)?.groups).find(Boolean);
  if (!failure) return undefined;
  const {file = '', line, target = ''} = failure;
  const custom = /CMakeFiles\/([^/]+)$/.exec(target)?.[1];
  if (custom === undefined) {
    const problem = `the rest of the build may not have run, because ${path.posix.basename(target)} failed.`;
    return {problem, wayOut: withoutWerror(run, ['cmake', '--build', buildFolderOf(run)])};
  }

  const {args = [], cwd} = run;
  const asked = valuesOf(args, '--target', '-t');
  const wordAfter = args[args.indexOf(custom) + 1];
  const isAskedAlone = asked.length === 1 && asked[0] === custom && (wordAfter ?? '-').startsWith('-');
  const recipe = textIn(path.resolve(cwd, buildFolderOf(run), file))?.split('\n');
  const isLastCommand = recipe?.[Number(line)]?.startsWith('\t') === false;
  if (isAskedAlone && isLastCommand) return undefined;
  const alone = underLintpipe(['cmake', '--build', buildFolderOf(run), '--target', custom]);
  return {
    problem: `the commands and targets after the one that failed in "${custom}" may not have run.`,
    wayOut: `Give each linter a target with one COMMAND, and build that alone: ${alone}`,
  };
}

function buildFolderOf({args = [], cwd, lines}: BuildRun): string {
  const entered = lines.map(line => ENTERED.exec(line)?.[1]).find(Boolean);
  const folder = valueOf(args, '--build') ?? entered ?? (existsSync(path.join(cwd, 'build')) ? 'build' : '.');
  return path.relative(cwd, path.resolve(cwd, folder)) || '.';
}

function withoutWerror({program, args}: BuildRun, usual: readonly string[]): string {
  const build = program !== undefined && args ? [program, ...args] : usual;
  return failOnWarningInstead('Build from clean without -Werror', build);
}
