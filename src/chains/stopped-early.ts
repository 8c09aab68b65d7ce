import type {Evidence, ReadCount} from '../model/evidence.js';
import type {RunInfo} from '../model/run-info.js';
import {excerpt} from '../model/strings.js';
import type {Registry} from '../tools/lookup/registry.js';
import {isOutside, relative} from '../workspace/paths.js';
import {scopeAt} from './commands.js';
import {failedTasks} from './failed-tasks.js';
import {announcedSteps, countTasks} from './runner-lines.js';
import {packageScript, workspaces} from './scripts.js';
import type {Step} from './step.js';

const FORMAT_FLAG = /^(?:-f|--(?:output-)?format(?:ter)?|--report(?:er)?)(?:=|$)/;
const USE_LINTER = 'each linter to lintpipe with --linter, or list them in the config\'s "linters" for --run.';

/** Why some of a script's commands may never have run, because an earlier one had findings. */
export function whyStoppedEarly(
  {command, evidence}: RunInfo,
  runnerLines: readonly string[],
  cwd: string,
  tools: Registry,
): string | undefined {
  const scope = scopeAt(cwd, tools);
  const tasks = evidence.exit?.code === 0 ? undefined : countTasks(runnerLines, cwd);
  if (tasks && tasks.ended < tasks.total) {
    const problem = `${tasks.runner} stopped at a failure with ${tasks.ended} of ${tasks.total} tasks ended`;
    return `${problem}, so no policy can clear it. ${wayOut(tasks.goOn)}`;
  }
  const step = [command ? scope.expand(command, cwd) : [], announcedSteps(runnerLines, scope)]
    .flatMap(steps => stoppers(steps, evidence, tools))
    // The runner's own count shows that it cut no task short.
    .find(({goOn}) => goOn === undefined || goOn !== tasks?.goOn);
  if (!step) return undefined;
  const skipped = quoted(step.skips[0] ?? step);
  const lost = skipped === quoted(step) ? 'its other runs' : skipped;
  const problem = `the script stops when ${quoted(step)} fails, so ${lost} may never have run`;
  return `${problem}, and no policy can clear that. ${wayOut(step.goOn)}`;
}

/**
 * Why a script has failed on something other than the findings that were read.
 * `flagged` has the folders of their files, and `undefined` if some may be in any.
 */
export function whyUnexplained(
  {command, evidence}: RunInfo,
  runnerLines: readonly string[],
  flagged: ReadonlySet<string | undefined>,
  cwd: string,
  tools: Registry,
): string | undefined {
  const scope = scopeAt(cwd, tools);
  const say = (name: string) => {
    return `${name} has failed with no issue that lintpipe can read, so no policy can clear it. Run it alone to see why.`;
  };
  const steps = command && evidence.exit?.code ? scope.expand(command, cwd) : [];
  const owners = evidence.read.filter(({total}) => total > 0).flatMap(count => ownersOf(count, steps, tools));
  const last = steps.at(-1);
  if (last?.fatal && owners.every(({fatal, isPiped}) => !fatal && !isPiped)) return say(quoted(last));

  const failed = flagged.has(undefined) ? [] : failedTasks(runnerLines, cwd);
  const isIn = (folder: string, other = '') => !isOutside(relative(folder, other));
  const silent = failed.find(({member, script}) => {
    if ([...flagged].some(folder => isIn(member.folder, folder))) return false;
    // A compiler may fail on the files of a package that it imports.
    const own = packageScript(member, script, scope);
    return own.length === 0 || own.some(({tool}) => !tool);
  });
  if (!silent) return undefined;
  // Findings in no package may be those of any.
  const members = workspaces(cwd);
  const areAllOwned = [...flagged].every(other => members.some(({folder}) => isIn(folder, other)));
  return areAllOwned ? say(`the script "${silent.script}" of ${silent.member.names[0] ?? ''}`) : undefined;
}

function quoted({words}: Step): string {
  return `"${excerpt(words.join(' '), 60)}"`;
}

function wayOut(goOn: string | undefined): string {
  return goOn === undefined ? `Give ${USE_LINTER}` : `Give the runner ${goOn}, or give ${USE_LINTER}`;
}

/** The steps that may be the one that failed, and that have others behind them. */
function stoppers(steps: readonly Step[], evidence: Evidence, tools: Registry): Step[] {
  const read = evidence.read.filter(({total}) => total > 0);
  const hasRun = ({words}: Step) =>
    read.some(count => {
      const [owner, other] = ownersOf(count, steps, tools);
      return owner?.words === words && !owner.repeats && other === undefined;
    });
  return failedOn(read, evidence)
    .flatMap(count => ownersOf(count, steps, tools))
    .filter(({skips, fatal, repeats}) => {
      const last = skips.at(-1);
      if (!last || (fatal && evidence.exit?.code === 0)) return false;
      // Findings of the last step show that this one let it run, as a linter that exits 0 does.
      return repeats === true || !hasRun(last);
    });
}

function ownersOf(count: ReadCount, steps: readonly Step[], tools: Registry): readonly Step[] {
  const known = steps.filter(step => isOf(count, step));
  const possible = known.length > 0 ? known : steps.filter(step => mayBeOf(count, step, tools));
  // A config can make a linter print any format.
  return possible.length > 0 ? possible : steps;
}

/** Warnings fail a step only where something says that one has failed, and no error explains it. */
function failedOn(read: readonly ReadCount[], {exit, first}: Evidence): readonly ReadCount[] {
  const failing = read.filter(count => count.failing > 0);
  const hasFailed = exit ? exit.code !== 0 : (first.failed ?? first.limit) !== undefined;
  return failing.length === 0 && hasFailed ? read : failing;
}

function isOf({tool: named, format}: ReadCount, {tool}: Step): boolean {
  if (!tool) return false;
  if (named) return named === tool || named.name === tool.reportsAs;
  return format !== undefined && tool.formats?.includes(format) === true;
}

/** For issues that are plainly of no step: an unknown program's, or a linter's in a format that many print. */
function mayBeOf({tool: named, format}: ReadCount, {tool, words}: Step, tools: Registry): boolean {
  if (!tool) return true;
  const isCommon = !named && !(format && tools.ownerOf(format) && !format.anonymous);
  return isCommon && (words.some(word => FORMAT_FLAG.test(word)) || !tool.formats);
}
