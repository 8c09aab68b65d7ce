import {mayMeetBaseline} from '../config/check-filters.js';
import type {Context} from '../config/context.js';
import {FlaggedFolders} from '../guard/record/flagged-folders.js';
import type {RunLog} from '../guard/record/run-log.js';
import type {Places} from '../input/tasks/places.js';
import type {FileAnalysis} from '../model/analysis.js';
import type {ReadCount} from '../model/evidence.js';
import type {Finding} from '../model/finding.js';
import type {Format} from '../model/format.js';
import {type Issue, toIssue} from '../model/issue.js';
import type {ParsedIssue, ParserOutput} from '../model/parser.js';
import type {RunInfo} from '../model/run-info.js';
import {detach} from '../model/strings.js';
import type {Tool} from '../model/tool.js';
import {launchedWords} from '../tools/lookup/commands.js';
import {isLimitError, unfinishedBy} from '../tools/lookup/facts.js';
import {Positions} from '../workspace/positions.js';
import {attributionOf} from './attribution.js';
import {withNamedPlaces} from './named-places.js';
import {RunFolder} from './run-folder.js';
import {ToolFolder} from './tool-folder.js';
import {Twins} from './twins.js';

/** What an intake needs of the engine. */
export interface IntakeHost extends Context {
  /** Returns what the policy leaves of the finding. */
  readonly add: (finding: Finding) => Finding | undefined;
  readonly analysis: (data: FileAnalysis) => void;
}

interface Parts {
  readonly info: RunInfo;
  readonly log: RunLog;
  readonly places: Places;
  /** The tool that the run's command starts. */
  readonly started: Tool | undefined;
  /** Takes the files that the reports say were checked. */
  readonly linted: Map<Tool | undefined, Set<string>>;
}

/** Turns the issues that one run's parsers give into findings: with their tool, their file and the model's columns. */
export class Intake {
  readonly flagged = new FlaggedFolders();
  readonly #linted: Parts['linted'];
  readonly #host: IntakeHost;
  readonly #info: RunInfo;
  readonly #log: RunLog;
  readonly #started: Tool | undefined;
  readonly #outputs = new Map<Format | undefined, ParserOutput>();
  readonly #positions: Positions;
  readonly #folder: RunFolder | undefined;
  readonly #toolFolder: ToolFolder;
  readonly #twins: Twins;
  readonly #placeFile = (file: string) => this.#folder?.file(file) ?? file;
  readonly #readSource = (file: string) => this.#host.workspace.readSource(this.#host.workspace.paths.show(file));

  constructor({info, log, places, started, linted}: Parts, host: IntakeHost) {
    this.#host = host;
    this.#info = info;
    this.#log = log;
    this.#started = started;
    this.#linted = linted;
    this.#positions = new Positions(host.workspace);
    this.#folder = RunFolder.of(info.cwd, host.workspace.paths);
    const lastLine = () => log.runnerLines.at(-1) ?? '';
    this.#toolFolder = new ToolFolder({source: info, started, places, lastLine}, host);
    this.#twins = new Twins(places);
  }

  /** Submits the issues that were held back in case their tool printed them a second time. */
  release(): void {
    this.#twins.release();
  }

  /** Takes the issues of a format, or with none, those that a program hands over. */
  readonly outputOf = (format: Format | undefined): ParserOutput => {
    let output = this.#outputs.get(format);
    if (!output) this.#outputs.set(format, (output = this.#createOutput(format)));
    return output;
  };

  #createOutput(format: Format | undefined): ParserOutput {
    const log = this.#log;
    const listsFiles = mayMeetBaseline(this.#host.settings) || this.#host.settings.staged;
    const known = {command: log.evidence.command, started: this.#started};
    const {tool: fallback, nameByFormat, nameByCommand} = attributionOf(format, known, this.#host.tools);
    const isRewritten = format?.listsRewritten?.(launchedWords(this.#info.command ?? []).slice(1)) === true;
    // A user's definition holds for all that its format reads, even for an issue that names another tool.
    const definer = format && this.#host.tools.definerOf(format);
    let last: {name: string | undefined; count: ReadCount} | undefined;
    return {
      issue: parsed => {
        if (isRewritten) return;
        const issue = toIssue(parsed, nameByFormat);
        if (!last || last.name !== issue.tool)
          last = {name: issue.tool, count: log.countOf(definer ?? this.#host.tools.named(issue.tool), format)};
        const {count} = last;
        const tool = issue.tool === undefined ? fallback : count.tool;
        const placed = tool?.pathsStart ? this.#toolFolder.place(parsed, tool, format) : parsed;
        const isFinal = placed === parsed && (issue.tool !== undefined || nameByCommand === undefined);
        const final = isFinal ? issue : toIssue(placed, nameByFormat ?? nameByCommand);
        if (format?.twin === 'report') this.#twins.reported(placed);
        if (format?.twin === 'annotation') this.#twins.annotated(placed, () => this.#add(placed, final, count, tool));
        else this.#add(placed, final, count, tool);
      },
      analysis: data => {
        this.#host.analysis({...data, file: this.#folder?.file(data.file) ?? data.file});
        log.document();
      },
      incomplete: reason => log.quote('unfinished', reason),
      progress: line => log.progress(line),
      linted: file => {
        if (!listsFiles) return;
        const files = this.#linted.get(fallback) ?? new Set();
        this.#linted.set(fallback, files.add(detach(this.#folder?.file(file) ?? file)));
      },
      summary(counts) {
        if (format) log.summary(counts, format, JSON.stringify(counts));
      },
    };
  }

  #add(parsed: ParsedIssue, given: Issue, count: ReadCount, tool: Tool | undefined): void {
    const named = tool?.placesIn && withNamedPlaces(given, tool, this.#host.workspace.paths, this.#placeFile);
    const unconverted = named?.issue ?? given;
    const issue = this.#positions.convert(this.#folder?.issue(unconverted) ?? unconverted, parsed, tool);
    const strict = parsed.strict ?? tool?.strict === true;
    const unfinished = parsed.unfinished ?? unfinishedBy(issue, tool, this.#readSource);
    count.add(issue.severity, strict);
    this.#log.lists.issue(issue, tool);
    if (isLimitError(issue, tool)) this.#log.quote('limit', issue.message);
    const {source, unplaced, uncorrectedFile, notes} = parsed;
    if (tool?.workLeft && issue.severity === 'error') this.#log.buildError(issue, tool);
    this.flagged.add(unplaced ? undefined : issue.file);
    this.submit({
      issue,
      tool,
      strict,
      unfinished,
      overridden: false,
      source,
      unplaced,
      hasLostPlace: named?.hasLostPlace,
      uncorrectedFile: uncorrectedFile && this.#placeFile(uncorrectedFile),
      notes,
    });
  }

  /** Hands a finding to the filters: one that was just read, or one from a blob. */
  submit(finding: Omit<Finding, 'run'>): void {
    const {issue, tool, strict, unfinished, overridden, source, unplaced, hasLostPlace, uncorrectedFile, notes} =
      finding;
    const left = this.#host.add({
      issue,
      run: this.#info,
      tool,
      strict,
      unfinished,
      overridden,
      source,
      unplaced,
      hasLostPlace,
      uncorrectedFile,
      notes,
    });
    if (left && unfinished)
      this.#log.quote('unfinishedFinding', `"${[issue.file, issue.message].filter(Boolean).join(': ')}"`);
  }
}
