import {mayMeetBaseline} from '../config/check-filters.js';
import {FlaggedFolders} from '../guard/record/flagged-folders.js';
import type {Context} from '../config/context.js';
import type {Classifier} from '../guard/record/classify.js';
import type {FormatChoice} from '../input/detect/format-choice.js';
import {Input} from '../input/input.js';
import {Places} from '../input/tasks/places.js';
import type {FileAnalysis} from '../model/analysis.js';
import type {Evidence, LinterExit, ReadCount} from '../model/evidence.js';
import type {Finding} from '../model/finding.js';
import type {Format} from '../model/format.js';
import {type Issue, toIssue} from '../model/issue.js';
import type {ParsedIssue, ParserOutput} from '../model/parser.js';
import type {RunInfo, RunSource} from '../model/run-info.js';
import {detach} from '../model/strings.js';
import type {Tool} from '../model/tool.js';
import type {Ended} from '../shards/evidence-json.js';
import {attributionOf} from './attribution.js';
import {withNamedPlaces} from './named-places.js';
import {RunFolder} from './run-folder.js';
import {ToolFolder} from './tool-folder.js';
import {Twins} from './twins.js';
import {reviewLog} from '../guard/record/review.js';
import {RunLog} from '../guard/record/run-log.js';
import {isLimitError, unfinishedBy} from '../tools/lookup/facts.js';
import {toolOfFormat} from '../tools/lookup/formats.js';
import {launchedWords, toolOfCommand} from '../tools/lookup/commands.js';
import {Positions} from '../workspace/positions.js';

const DOCUMENT_FILE = /\.(?:json|xml|sarif|blob)$/i;

/** What a run needs of the engine. */
export interface RunHost extends Context {
  readonly formats: FormatChoice;
  readonly classifier: Classifier;
  /** Returns what the policy leaves of the finding. */
  readonly add: (finding: Finding) => Finding | undefined;
  readonly analysis: (data: FileAnalysis) => void;
  readonly flush: () => Promise<void>;
  readonly stderr: (line: string) => void;
}

/** A pipe, a report file, or one start of a linter. Turns its issues into findings, and keeps its evidence. */
export class Run {
  readonly log: RunLog;
  readonly info: RunInfo;
  readonly #host: RunHost;
  /** The inputs that have not ended yet. */
  readonly #inputs = new Set<Input>();
  readonly #places: Places;
  readonly #outputs = new Map<Format | undefined, ParserOutput>();
  readonly #linted = new Map<Tool | undefined, Set<string>>();
  readonly #chatter: string[] = [];
  readonly #positions: Positions;
  readonly #folder: RunFolder | undefined;
  readonly #started: Tool | undefined;
  readonly #toolFolder: ToolFolder;
  readonly #twins: Twins;
  readonly #flagged = new FlaggedFolders();
  #opened = 0;
  readonly #placeFile = (file: string) => this.#folder?.file(file) ?? file;
  readonly #readSource = (file: string) => this.#host.workspace.readSource(this.#host.workspace.paths.show(file));

  constructor(source: RunSource, host: RunHost) {
    const {file, command} = source;
    const started = command && toolOfCommand(command, host.tools);
    this.#host = host;
    this.log = new RunLog(
      {
        name: file,
        label: source.label,
        findingsExit: host.settings.findingsExit,
        assumeComplete: host.settings.assumeComplete === true,
        command: started?.runner
          ? (toolOfFormat(host.settings.from, host.tools) ?? started)
          : (started ?? toolOfFormat(host.settings.from, host.tools)),
        promisesDocument: host.formats.promisesDocument || DOCUMENT_FILE.test(file ?? ''),
      },
      host.tools,
      host.stderr,
    );
    if (mayMeetBaseline(host.settings)) this.log.chatter = this.#chatter;
    this.info = {...source, evidence: this.log.evidence, chatter: this.#chatter, linted: this.#linted};
    this.#places = new Places(source, host.workspace.paths, host.notice);
    this.#positions = new Positions(host.workspace);
    this.#folder = RunFolder.of(source.cwd, host.workspace.paths);
    this.#started = started;
    const lastLine = () => this.log.runnerLines.at(-1) ?? '';
    this.#toolFolder = new ToolFolder({source, started, places: this.#places, lastLine}, host);
    this.#twins = new Twins(this.#places);
  }

  get evidence(): Evidence {
    return this.log.evidence;
  }

  /** Shows the lines that explain a failure, unless there are issues, beside which they are noise. */
  explainFailure(): void {
    if (this.log.issues === 0) for (const line of this.log.withheld) this.#host.stderr(line);
  }

  /** Starts one more stream of its output, with an encoding of its own. A command's stdout comes before its stderr. */
  open(): Input {
    const input: Input = new Input({
      ...this.#host,
      source: this.info,
      isStderr: this.info.command !== undefined && this.#opened++ > 0,
      log: this.log,
      places: this.#places,
      outputOf: this.outputOf,
      onEnd: () => {
        this.#inputs.delete(input);
        if (this.#inputs.size === 0) this.#twins.release();
      },
    });
    this.#inputs.add(input);
    return input;
  }

  exited(exit: LinterExit): void {
    this.#twins.release();
    this.evidence.exit = exit;
  }

  /** Once it has ended: looks whether it has left work undone, or findings out of its list. */
  async settle(): Promise<void> {
    const {log, info, evidence} = this;
    if (evidence.origin) return;
    const cwd = info.cwd ?? (info.command ? process.cwd() : this.#host.workspace.paths.cwd);
    await reviewLog(log, info, cwd, this.#host.tools);
    if (log.issues > 0 && (info.command || log.namesScript)) await this.#inspectCommand(cwd);
    if (log.issues === 0 && this.#needsLookWhenClean()) {
      await this.#inspectCommand(cwd);
      evidence.gap = undefined;
      if (!log.lists.hasSigns) return;
    }
    if (!log.lists.hasSigns && evidence.started.length === 0) return;
    const {inspectLists} = await import('../guard/record/cuts.js');
    Object.assign(evidence, inspectLists(log.lists, {evidence, cwd}));
  }

  /** A clean run leaves no gap. But it may have checked nothing, and its tools decide which entries it speaks for. */
  #needsLookWhenClean(): boolean {
    const {command} = this.info;
    if (!command) return this.log.namesScript;
    if (mayMeetBaseline(this.#host.settings)) return true;
    const tool = toolOfCommand(command, this.#host.tools);
    return !tool || tool.runner === true || tool.checksNothing !== undefined;
  }

  async #inspectCommand(cwd: string): Promise<void> {
    const {log, info} = this;
    const {inspectRun} = await import('../guard/record/gaps.js');
    const errors = log.buildErrorsIn(this.#host.workspace.paths);
    const flagged = this.#flagged.absolute(this.#host.workspace.paths);
    Object.assign(
      this.evidence,
      inspectRun(
        {info, cwd, lines: log.runnerLines, failedLabels: log.tasks.failedLabels, flagged, errors, isCut: log.isCut},
        this.#host.tools,
      ),
    );
  }

  /** Hands a finding to the filters: one that was just read, or one from a blob. */
  submit(finding: Omit<Finding, 'run'>): void {
    const {issue, tool, strict, unfinished, overridden, source, unplaced, hasLostPlace, uncorrectedFile, notes} =
      finding;
    const left = this.#host.add({
      issue,
      run: this.info,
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
      this.log.quote('unfinishedFinding', `"${[issue.file, issue.message].filter(Boolean).join(': ')}"`);
  }

  /** Takes over what a shard has recorded of this run. */
  restore({evidence, chatter, linted}: Ended): void {
    const {left, first} = this.evidence;
    Object.assign(this.evidence, evidence, {
      left,
      first: {...evidence.first, unfinishedFinding: first.unfinishedFinding},
    });
    for (const line of chatter) this.#chatter.push(line);
    for (const [tool, files] of linted) this.#linted.set(tool, new Set(files));
  }

  /** Gives up the issues that were waiting for input that will not come. */
  abandon(): void {
    for (const input of this.#inputs) input.abandon();
    this.#twins.release();
  }

  /** Takes the issues of a format, or with none, those that a program hands over. */
  readonly outputOf = (format: Format | undefined): ParserOutput => {
    let output = this.#outputs.get(format);
    if (!output) this.#outputs.set(format, (output = this.#createOutput(format)));
    return output;
  };

  #createOutput(format: Format | undefined): ParserOutput {
    const {log} = this;
    const listsFiles = mayMeetBaseline(this.#host.settings) || this.#host.settings.staged;
    const known = {command: log.evidence.command, started: this.#started};
    const {tool: fallback, nameByFormat, nameByCommand} = attributionOf(format, known, this.#host.tools);
    const isRewritten = format?.listsRewritten?.(launchedWords(this.info.command ?? []).slice(1)) === true;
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
    this.log.lists.issue(issue, tool);
    if (isLimitError(issue, tool)) this.log.quote('limit', issue.message);
    const {source, unplaced, uncorrectedFile, notes} = parsed;
    if (tool?.workLeft && issue.severity === 'error') this.log.buildError(issue, tool);
    this.#flagged.add(unplaced ? undefined : issue.file);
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
}
