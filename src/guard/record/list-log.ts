import type {Issue, Severity} from '../../model/issue.js';
import {detach, excerpt} from '../../model/strings.js';
import type {Tool} from '../../model/tool.js';
import {matchesOf} from '../../tools/lookup/lines.js';
import type {Registry} from '../../tools/lookup/registry.js';
import {CapCount} from './cap-count.js';
import {StopLog} from './stop-log.js';

/** A tool is not known before its first issue, and so many lines above that may count toward its caps. */
const LOOK_BACK = 16;

/** A line in which a tool says that it has left findings out. */
export interface Admission {
  readonly tool: Tool;
  readonly quote: string;
  /** That of the missing findings, if the line tells it. */
  readonly severity: Severity | undefined;
  /** What is missing is code that it has not checked. `finding` if it has said so in one, which passes like any warning. */
  readonly skip: 'line' | 'finding' | undefined;
}

/** Keeps what shows whether each tool of a run has listed all of its findings. */
export class ListLog {
  /** The first of each wording. */
  readonly admissions = new Map<string, Admission>();
  readonly counts = new Map<Tool, readonly CapCount[]>();
  readonly stops = new StopLog();
  /** The tools that have printed a finding, and whose progress may show that they have skipped some code. */
  readonly skippers = new Set<Tool>();
  /** The tools that have printed a warning or an info, and whose defaults or config may make that fail. */
  readonly warners = new Set<Tool>();
  readonly #tools: Registry;
  readonly #recentLines: string[] = [];

  constructor(tools: Registry) {
    this.#tools = tools;
  }

  /** Whether there is anything to look into once the run has ended. */
  get hasSigns(): boolean {
    return this.admissions.size + this.counts.size + this.stops.size + this.skippers.size + this.warners.size > 0;
  }

  /** `tool` is the one whose facts hold for the issue. */
  issue(issue: Issue, tool: Tool | undefined): void {
    if (tool?.stopsEarly) this.stops.issue(issue, tool, tool.stopsEarly);
    if (tool?.caps?.findSkip) this.skippers.add(tool);
    if (tool?.caps?.tellsOfSkip?.(issue)) this.#admitSkip(issue, tool);
    if (tool?.warningLimit && issue.severity !== 'error') this.warners.add(tool);
    const cutsSilently = tool?.caps?.silent ?? tool?.caps?.errorsHideWarnings;
    const capped = cutsSilently ? tool : issue.tool === undefined ? this.#claimantOf(issue) : undefined;
    if (capped) for (const count of this.#countsOf(capped)) count.addIssue(issue);
  }

  /** Takes each line that is no issue. */
  line(text: string): void {
    if (this.#recentLines.push(text) > LOOK_BACK) this.#recentLines.shift();
    for (const [tool, counts] of this.counts) countLine(text, tool, counts);
  }

  /** Takes a line of the kind `cut`. */
  admit(text: string): void {
    for (const {tool, source, groups} of matchesOf(text, 'cut', this.#tools)) {
      if (this.admissions.has(source)) continue;
      const severity = (['error', 'warning'] as const).find(name => groups?.[name] !== undefined);
      this.admissions.set(source, {
        tool,
        quote: detach(excerpt(text)),
        severity,
        skip: groups?.skip === undefined ? undefined : 'line',
      });
    }
  }

  /** At the end of a JSON or XML report, and of the run. */
  endLists(): void {
    for (const counts of this.counts.values()) for (const count of counts) count.endList();
  }

  #admitSkip({file, message}: Issue, tool: Tool): void {
    if (this.admissions.has(tool.name)) return;
    const [sentence = ''] = message.split('\n', 1);
    const quote = file === undefined || sentence.includes(file) ? sentence : `${file}: ${sentence}`;
    this.admissions.set(tool.name, {tool, quote: detach(excerpt(quote)), severity: 'error', skip: 'finding'});
  }

  #claimantOf(issue: Issue): Tool | undefined {
    for (const index of this.#tools.contents.claimants) {
      const tool = this.#tools.at(index);
      if (tool?.caps?.isOwn?.(issue)) return tool;
    }
    return undefined;
  }

  #countsOf(tool: Tool): readonly CapCount[] {
    const known = this.counts.get(tool);
    if (known) return known;
    // A compiler and its plugins print into one list.
    const [, shared] = [...this.counts].find(([other]) => other.caps === tool.caps) ?? [];
    if (shared) return shared;
    const counts = (tool.caps?.silent ?? []).map(cap => new CapCount(cap));
    for (const text of this.#recentLines) countLine(text, tool, counts);
    this.counts.set(tool, counts);
    return counts;
  }
}

function countLine(text: string, {caps}: Tool, counts: readonly CapCount[]): void {
  const endsList = caps?.betweenLists?.test(text) === true;
  for (const count of counts) {
    if (endsList) count.endList();
    else count.addLine(text);
  }
}
