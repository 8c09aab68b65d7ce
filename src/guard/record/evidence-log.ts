import {type Evidence, LeftCounts, type Quoted, ReadCount, type RunFacts, sumOf} from '../../model/evidence.js';
import type {Counts, Format} from '../../model/format.js';
import {detach, excerpt} from '../../model/strings.js';
import type {Tool} from '../../model/tool.js';
import {stripColor} from '../../text/color.js';
import {matchesOf} from '../../tools/lookup/lines.js';
import type {Registry} from '../../tools/lookup/registry.js';
import {claimIn} from './claims.js';
import {type Meaning, windowOf} from './classify.js';
import {ListLog} from './list-log.js';
import {Recap} from './recap.js';
import {hasFindingFields, hasMark, isFileHeading, isSuspect, tellsOfFailure} from './suspects.js';
import {TaskLog} from './task-log.js';
import {TestLog} from './test-log.js';

const MAX_WITHHELD = 100;
const MAX_CLAIMS = 1000;
/** How many lines below a file's heading may still be about that file. */
const HEADING_REACH = 3;
const PASSED_ON = new Set<Meaning>(['unknown', 'count', 'suspect', 'crash', 'aside', 'cut']);

/** A line that no format has read. */
export interface UnreadLine {
  /** Without its colour and prefix. */
  readonly text: string;
  /** As it came. */
  readonly original: string;
  readonly meaning: Meaning;
}

/** Takes all that one run shows besides its issues, passes on what a reader should see, and keeps the evidence. */
export class EvidenceLog {
  readonly evidence: Evidence;
  /** Lines that explain a failure, and are noise beside issues. */
  readonly withheld: string[] = [];
  readonly recap: Recap;
  readonly lists: ListLog;
  readonly tasks = new TaskLog();
  readonly tests: TestLog;
  readonly #tools: Registry;
  readonly #stderr: (line: string) => void;
  #previous: Meaning | undefined;
  #belowHeading = 0;

  constructor(run: RunFacts, tools: Registry, stderr: (line: string) => void) {
    this.recap = new Recap(tools);
    this.lists = new ListLog(tools);
    this.#tools = tools;
    this.#stderr = stderr;
    this.evidence = {
      ...run,
      exit: undefined,
      failure: undefined,
      started: [],
      gap: undefined,
      cuts: [],
      warningLimits: [],
      read: [],
      left: new LeftCounts(),
      lines: {issues: 0, chatter: 0, suspects: 0},
      documents: 0,
      saidClean: false,
      first: {},
      claims: new Map(),
      statuses: new Map(),
      runners: new Set(),
      failedLinters: new Map(),
    };
    this.tests = new TestLog(this.evidence, (kind, text) => this.quote(kind, text), stderr);
  }

  get issues(): number {
    return sumOf(this.evidence.read, 'total');
  }

  /** A line that no format has read. It must not be blank. */
  line(line: UnreadLine): Meaning {
    const meaning = (this.#previous = this.#meaningOf(line));
    const text = windowOf(line.text);
    this.evidence.lines[meaning === 'suspect' || meaning === 'crash' ? 'suspects' : 'chatter']++;
    this.recap.line(text);
    this.lists.line(text);
    if (meaning === 'cut') this.lists.admit(text);
    if (meaning === 'clean') this.evidence.saidClean = true;
    if (meaning === 'summary' || meaning === 'found' || meaning === 'count') this.#readCounts(text, meaning);
    if (meaning === 'failed') this.#readFailure(text);
    if (meaning === 'suspect' || meaning === 'crash' || meaning === 'failed' || meaning === 'limit') {
      this.quote(meaning, line.original);
    }
    if (meaning === 'suspect' && this.evidence.first.suspectFailure === undefined && tellsOfFailure(text)) {
      this.quote('suspectFailure', line.original);
    }
    if (meaning === 'detail' || (PASSED_ON.has(meaning) && meaning !== 'aside')) this.quote('unknown', line.original);

    if (PASSED_ON.has(meaning)) this.#stderr(line.original);
    else if (meaning !== 'banner' && this.withheld.length < MAX_WITHHELD) this.withheld.push(line.original);
    return meaning;
  }

  /** Lines that a format has read. */
  took(lines: number, kind: 'issues' | 'chatter' = 'issues'): void {
    this.evidence.lines[kind] += lines;
    this.#belowHeading = 0;
  }

  /** Where the issues of one tool in one format are counted. */
  countOf(tool: Tool | undefined, format: Format | undefined): ReadCount {
    const {read} = this.evidence;
    const known = read.find(count => count.tool === tool && count.format === format);
    if (known) return known;
    const count = new ReadCount(tool, format, format && this.#tools.ownerOf(format));
    read.push(count);
    return count;
  }

  document(): void {
    this.evidence.documents++;
    this.lists.endLists();
  }

  /** A JSON or XML document that no format knows. */
  foreign(kind: 'JSON' | 'XML', sample: string): void {
    const quote = `${kind} that is no lint report that lintpipe knows: ${excerpt(sample, 80)}`;
    this.quote('foreign', quote, Infinity);
    // Of XML there is only the first tag to go by.
    if (kind === 'XML' || hasFindingFields(sample)) this.quote('foreignFindings', quote, Infinity);
    if (kind === 'JSON') this.#stderr(sample);
  }

  /** What a report says that its tool has found, in other ways than by a line. */
  summary(counts: Counts, format: Format, quote: string): void {
    this.#claim(`format ${format.name}`, this.#tools.printing(format), counts, quote);
  }

  quote(kind: Quoted, text: string, length?: number): void {
    this.evidence.first[kind] ??= detach(excerpt(stripColor(text), length));
  }

  /** Adds what only the lines around it, or its prefix, can tell. */
  #meaningOf({text, original, meaning}: UnreadLine): Meaning {
    // Node can print a stack below a mere warning.
    if (this.#previous === 'aside' && meaning === 'crash' && /^\s+at /.test(text)) return 'aside';
    const isBelowHeading = this.#belowHeading-- > 0;
    if (meaning !== 'unknown') return meaning;
    const window = windowOf(text);
    if (isFileHeading(window)) this.#belowHeading = HEADING_REACH;
    else if (isBelowHeading && hasMark(window)) return 'suspect';
    return isSuspectLabel(text, original) ? 'suspect' : meaning;
  }

  #readCounts(text: string, meaning: 'summary' | 'found' | 'count'): void {
    const {wording, tools, counts} = claimIn(text, meaning, this.#tools);
    const isNew = meaning === 'found' ? !this.evidence.claims.has(wording) : !this.recap.repeats(text);
    if (isNew) this.#claim(wording, tools, counts, text);
  }

  #claim(wording: string, tools: readonly Tool[], {errors = 0, warnings = 0, total = 0}: Counts, text: string): void {
    if (errors + warnings + total === 0) {
      this.evidence.saidClean = true;
      return;
    }
    const {claims} = this.evidence;
    const key = claims.size < MAX_CLAIMS || claims.has(wording) ? wording : '';
    const earlier = claims.get(key);
    claims.set(earlier ? key : detach(key), {
      tools,
      quote: detach(excerpt(text)),
      errors: errors + (earlier?.errors ?? 0),
      warnings: warnings + (earlier?.warnings ?? 0),
      total: total + (earlier?.total ?? 0),
    });
  }

  #readFailure(text: string): void {
    const {runners, failedLinters, statuses} = this.evidence;
    const matches = matchesOf(text, 'failed', this.#tools);
    const tools = matches.map(({tool}) => tool);
    const names = tools.map(({name}) => name).join();
    if (tools.length > 0 && !tools.some(({runner}) => runner) && !failedLinters.has(names))
      failedLinters.set(names, {tools, quote: detach(excerpt(text))});
    for (const {tool, groups} of matches) {
      if (tool.runner) runners.add(tool);
      const status = Number(groups?.status);
      if (status > 0 && !statuses.has(status) && statuses.size < MAX_CLAIMS)
        statuses.set(status, detach(excerpt(text)));
    }
  }
}

/** A prefix such as `[warn] ` or `SEVERE | ` looks like a task's label, but may be a finding's severity or file. */
function isSuspectLabel(text: string, original: string): boolean {
  if (text.length === original.length) return false;
  const line = stripColor(original);
  const prefix = line.slice(0, line.length - text.length);
  const label =
    /(?:^|[\s[])((?:error|warn(?:ing)?|fatal|severe|critical|fail\w*|high|medium|low|[ew]|\S+\.[a-z]\w*)(?:\]|:| +\|) *)$/i;
  const [, mark] = label.exec(prefix.slice(-200)) ?? [];
  const [, place] = /\[([^[\]]+:\d+)\]:? *$/.exec(prefix.slice(-200)) ?? [];
  if (place !== undefined) return isSuspect(place);
  return mark !== undefined && isSuspect(windowOf(`${mark.includes(']') ? '[' : ''}${mark}${text}`));
}
