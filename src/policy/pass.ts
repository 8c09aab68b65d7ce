// What a pass needs. docs/passing.md says the same in the same order.
import type {Settings} from '../config/settings.js';
import {type Evidence, sumOf} from '../model/evidence.js';
import type {Finding} from '../model/finding.js';
import type {Options} from '../model/options.js';
import type {Tool} from '../model/tool.js';
import {meansFindings} from '../tools/lookup/facts.js';
import type {Registry} from '../tools/lookup/registry.js';
import {shortfallOf} from './shortfall.js';

/** Gives the reason why it does not hold, with the evidence and the way out. */
type Condition = (run: Evidence, options: Settings, tools: Registry) => string | undefined;

const DESCRIBE = 'If it is a report, name its format with --from or describe its lines with --pattern';
const LENIENT = '--lenient lets such text pass.';
const RUN_ALONE = 'Run the linter alone to see why.';

const CONDITIONS: readonly {holds: Condition; lenientWaives: boolean}[] = [
  {holds: noSuspectIsUnread, lenientWaives: true},
  {holds: countsAgree, lenientWaives: true},
  {holds: statusMeansFindings, lenientWaives: false},
  {holds: toolDidItsJob, lenientWaives: false},
];

/** Why this run cannot pass or be recorded in a baseline. */
export function objectionTo(run: Evidence, options: Settings, tools: Registry): string | undefined {
  // From the last, as a crash explains its suspect lines better than they explain it.
  for (const {holds, lenientWaives} of CONDITIONS.toReversed()) {
    const reason = lenientWaives && options.lenient ? undefined : holds(run, options, tools);
    if (reason !== undefined) return reason;
  }
  return undefined;
}

/** Why this run is no report at all, which is exit 2 whatever the other runs have found. */
export function whyUnreadable(run: Evidence, {lenient}: Options): string | undefined {
  const {exit, first, name = 'the input'} = run;
  if (sumOf(run.read, 'total') > 0 || exit?.code === 0) return undefined;
  if (exit) {
    const way = 'If it did not crash, choose an output format from lintpipe --list, or use --from or --pattern.';
    return `${exit.name} exited with ${exit.code} but reported no issue that lintpipe can read. ${way}`;
  }
  if (lenient || run.documents > 0 || run.saidClean || first.unknown === undefined) return undefined;
  if (first.foreign !== undefined) return holdsForeign(run, first.foreign);
  const waiver = first.crash === undefined ? `; ${LENIENT}` : '.';
  return `${name} is no lint report that lintpipe knows. It starts: "${first.unknown}". ${DESCRIBE}${waiver}`;
}

/** 1. No suspect line is left unread. */
function noSuspectIsUnread(run: Evidence): string | undefined {
  const {first, exit, lines} = run;
  // A command that has passed may print data of its own.
  const foreign = exit?.code === 0 ? first.foreignFindings : first.foreign;
  if (foreign !== undefined) return holdsForeign(run, foreign);
  if (first.malformed !== undefined) return first.malformed;
  if (first.suspect !== undefined) {
    const others = lines.suspects > 1 ? `, and ${lines.suspects - 1} more like it` : '';
    const problem = `lintpipe cannot read a line that may be a finding or a failure: "${first.suspect}"${others}`;
    return `${problem}. ${DESCRIBE}; ${LENIENT}`;
  }
  const failure = first.failed ?? first.limit;
  if (failure === undefined || explainsFailure(run)) return undefined;
  return `something failed, and no issue that was read explains it: "${failure}". ${RUN_ALONE} ${LENIENT}`;
}

/** 2. The counts agree. */
function countsAgree(run: Evidence, options: Options, tools: Registry): string | undefined {
  for (const claim of run.claims.values()) {
    const shortfall = shortfallOf(claim, run.read, options, tools);
    if (shortfall === undefined) continue;
    const way = 'Let the linter list them all, and pipe its stderr too if it reports there; --lenient lets this pass.';
    return `the linter reports "${claim.quote}", but ${shortfall}. ${way}`;
  }
  return undefined;
}

/** 3. The exit status means findings. A runner's word of a status counts too. */
function statusMeansFindings(run: Evidence, settings: Settings): string | undefined {
  const {exit, command, statuses, runners} = run;
  const linters = lintersOf(run, settings);
  if (linters.length === 0) return undefined;
  const told = [...statuses].map(([status, quote]) => ({status, source: `"${quote}"`}));
  const own = exit && exit.code !== 0 ? [{status: exit.code, source: `${exit.name} exited with ${exit.code}`}] : [];
  // The first that a runner tells of is the linter's own. The later ones may be those of the runners around it.
  const around = [...runners, ...(command?.runner ? [command] : [])];
  const odd = [...told, ...own].find(({status}, index) => {
    const candidates = index === 0 && told.length > 0 ? linters : [...linters, ...around];
    return !candidates.some(tool => meansFindings(status, tool));
  });
  if (!odd) return undefined;
  const names = [...new Set(linters.map(tool => tool?.name ?? 'a linter'))].join(' or ');
  return `${odd.source}, which is not how ${names} says that it has findings, so no policy can clear it. ${RUN_ALONE}`;
}

/** Those whose statuses count. A config's own word comes before what lintpipe knows. */
function lintersOf({exit, command, read}: Evidence, {findingsExit}: Settings): (Tool | undefined)[] {
  if (exit && findingsExit) return [{name: exit.name, findingsExit}];
  if (command && !command.runner) return [command];
  return read.filter(({total}) => total > 0).map(({tool}) => tool);
}

/** 4. The tool did its job. */
function toolDidItsJob(run: Evidence, {lenient}: Options): string | undefined {
  const {first, exit} = run;
  const name = nameOf(run);
  if (first.unfinished !== undefined) {
    return `the linter did not finish its job: ${first.unfinished}. No filter hides that: fix its cause, and run it again.`;
  }
  // Only its own exit can show that a command has got over an exception.
  const isWaived = lenient === true && exit?.code === 0;
  if (first.crash !== undefined && !isWaived) {
    return `${name} shows a crash: "${first.crash}". ${exit?.code === 0 ? LENIENT : RUN_ALONE}`;
  }
  const hasReport = run.documents > 0 || sumOf(run.read, 'total') > 0 || first.foreign !== undefined;
  if (!run.promisesDocument || hasReport) return undefined;
  return `${name} holds no JSON or XML report, though even a clean run writes one. The linter may have died first. ${RUN_ALONE}`;
}

/** Whether the linter has failed on findings that pass by their severity, as on a limit for warnings. */
export function failedOnWarnings({exit, first, read}: Evidence): boolean {
  return first.limit !== undefined || (exit !== undefined && exit.code !== 0 && sumOf(read, 'failing') === 0);
}

/** The rule for filters, first part: none hides a fault of the tool, though an ignore may drop a file that it skipped. */
export function mayFilter(stage: string, {unfinished, unplaced}: Finding): boolean {
  // Its path may be that of any package.
  if (unplaced && stage !== 'paths' && stage !== 'rules') return false;
  return (
    unfinished === undefined ||
    stage === 'paths' ||
    stage === 'dedupe' ||
    (stage === 'ignores' && unfinished === 'file')
  );
}

/** Where an issue is said to be, as far as a filter can check it. */
export interface Placement {
  /** Its file is under the root, and exists unless no source is at hand at all. */
  readonly hasFile: boolean;
  /** Its lines are lines of that file, or nothing hangs on them. */
  readonly hasLines: boolean;
}

/** The rule for filters, second part: a filter hides only what it can place. Gives the notice for what it cannot. */
export function whyUnplaced(file: string, root: string, {hasFile, hasLines}: Placement): string | undefined {
  if (!hasFile) {
    const way = '--cwd, --map-path or --filename can place such files.';
    return `${file} is not in ${root}, so the diff cannot hide its issues. ${way}`;
  }
  return hasLines
    ? undefined
    : `the linter's lines in ${file} are not those of the file, so the diff cannot hide its issues.`;
}

function explainsFailure(run: Evidence): boolean {
  return sumOf(run.read, 'failing') > 0 || (sumOf(run.read, 'total') > 0 && failedOnWarnings(run));
}

function nameOf({name, exit}: Evidence): string {
  return name ?? (exit ? `the output of ${exit.name}` : 'the input');
}

function holdsForeign(run: Evidence, foreign: string): string {
  return `${nameOf(run)} holds ${foreign}. See lintpipe --list for the formats, or give a parser with --from.`;
}
