import type {Evidence, ReadCount} from '../model/evidence.js';
import type {RunInfo} from '../model/run-info.js';
import {excerpt} from '../model/strings.js';
import {ownerOf} from '../tools/lookup/formats.js';
import {scopeAt} from './commands.js';
import {announcedSteps, countTasks} from './runner-lines.js';
import type {Step} from './step.js';

const FORMAT_FLAG = /^(?:-f|--(?:output-)?format(?:ter)?|--report(?:er)?)(?:=|$)/;
const USE_LINTER = 'each linter to lintpipe with --linter, or list them in the config\'s "linters" for --run.';

/** Why some of a script's commands may never have run, because an earlier one had findings. */
export function whyStoppedEarly({command, evidence}: RunInfo, runnerLines: readonly string[], cwd: string): string | undefined {
  const scope = scopeAt(cwd);
  const tasks = evidence.exit?.code === 0 ? undefined : countTasks(runnerLines, cwd);
  if (tasks && tasks.ended < tasks.total) {
    const problem = `${tasks.runner} stopped at a failure with ${tasks.ended} of ${tasks.total} tasks ended`;
    return `${problem}, so no policy can clear it. ${wayOut(tasks.goOn)}`;
  }
  const step = [command ? scope.expand(command, cwd) : [], announcedSteps(runnerLines, scope)]
    .flatMap(steps => stoppers(steps, evidence))
    // The runner's own count shows that it cut no task short.
    .find(({goOn}) => goOn === undefined || goOn !== tasks?.goOn);
  if (!step) return undefined;
  const skipped = quoted(step.skips[0] ?? step);
  const lost = skipped === quoted(step) ? 'its other runs' : skipped;
  const problem = `the script stops when ${quoted(step)} fails, so ${lost} may never have run`;
  return `${problem}, and no policy can clear that. ${wayOut(step.goOn)}`;
}

function quoted({words}: Step): string {
  return `"${excerpt(words.join(' '), 60)}"`;
}

function wayOut(goOn: string | undefined): string {
  return goOn === undefined ? `Give ${USE_LINTER}` : `Give the runner ${goOn}, or give ${USE_LINTER}`;
}

/** The steps that may be the one that failed, and that have others behind them. */
function stoppers(steps: readonly Step[], evidence: Evidence): Step[] {
  const read = evidence.read.filter(({total}) => total > 0);
  const ownersOf = (count: ReadCount) => {
    const known = steps.filter(step => isOf(count, step));
    const possible = known.length > 0 ? known : steps.filter(step => mayBeOf(count, step));
    // A config can make a linter print any format.
    return possible.length > 0 ? possible : steps;
  };
  const hasRun = ({words}: Step) => read.some(count => {
    const [owner, other] = ownersOf(count);
    return owner?.words === words && !owner.repeats && other === undefined;
  });
  return failedOn(read, evidence).flatMap(ownersOf).filter(({skips, fatal, repeats}) => {
    const last = skips.at(-1);
    if (!last || (fatal && evidence.exit?.code === 0)) return false;
    // Findings of the last step show that this one let it run, as a linter that exits 0 does.
    return repeats === true || !hasRun(last);
  });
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
function mayBeOf({tool: named, format}: ReadCount, {tool, words}: Step): boolean {
  if (!tool) return true;
  const isCommon = !named && !(format && ownerOf(format) && !format.anonymous);
  return isCommon && (words.some(word => FORMAT_FLAG.test(word)) || !tool.formats);
}
