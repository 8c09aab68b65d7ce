import {mayMeetBaseline} from '../config/check-filters.js';
import type {Classifier} from '../guard/record/classify.js';
import type {FormatChoice} from '../input/detect/format-choice.js';
import {Input} from '../input/input.js';
import {Places} from '../input/tasks/places.js';
import type {Evidence, LinterExit} from '../model/evidence.js';
import type {RunInfo, RunSource} from '../model/run-info.js';
import type {Tool} from '../model/tool.js';
import type {Ended} from '../shards/evidence-json.js';
import {reviewLog} from '../guard/record/review.js';
import {RunLog} from '../guard/record/run-log.js';
import {toolOfFormat} from '../tools/lookup/formats.js';
import {toolOfCommand} from '../tools/lookup/commands.js';
import {Intake, type IntakeHost} from './intake.js';

const DOCUMENT_FILE = /\.(?:json|xml|sarif|blob)$/i;

/** What a run needs of the engine. */
export interface RunHost extends IntakeHost {
  readonly formats: FormatChoice;
  readonly classifier: Classifier;
  readonly flush: () => Promise<void>;
  readonly stderr: (line: string) => void;
}

/** A pipe, a report file, or one start of a linter. Opens its inputs, and gathers its evidence. */
export class Run {
  readonly log: RunLog;
  readonly info: RunInfo;
  readonly intake: Intake;
  readonly #host: RunHost;
  /** The inputs that have not ended yet. */
  readonly #inputs = new Set<Input>();
  readonly #places: Places;
  readonly #linted = new Map<Tool | undefined, Set<string>>();
  readonly #chatter: string[] = [];
  #opened = 0;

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
    this.intake = new Intake(
      {info: this.info, log: this.log, places: this.#places, started, linted: this.#linted},
      host,
    );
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
      outputOf: this.intake.outputOf,
      onEnd: () => {
        this.#inputs.delete(input);
        if (this.#inputs.size === 0) this.intake.release();
      },
    });
    this.#inputs.add(input);
    return input;
  }

  exited(exit: LinterExit): void {
    this.intake.release();
    this.evidence.exit = exit;
  }

  /** Once it has ended: looks whether it has left work undone, or findings out of its list. */
  async settle(): Promise<void> {
    const {log, info, evidence} = this;
    if (evidence.origin) return;
    const cwd = info.cwd ?? (info.command ? process.cwd() : this.#host.workspace.paths.cwd);
    await reviewLog(log, info, cwd, this.#host.tools);
    if (log.issues > 0 && (info.command || log.namesScript || log.showsFailedBuild(cwd)))
      await this.#inspectCommand(cwd);
    if (log.issues === 0 && this.#needsLookWhenClean()) {
      await this.#inspectCommand(cwd);
      evidence.gap = undefined;
      if (!log.lists.hasSigns && !evidence.started.some(({tool}) => tool.caps?.findSkip)) return;
    }
    if (!log.lists.hasSigns && evidence.started.length === 0) return;
    const {inspectLists} = await import('../guard/record/cuts.js');
    const {paths} = this.#host.workspace;
    const absolute = (file: string) => paths.absolute(paths.show(file));
    Object.assign(evidence, inspectLists(log.lists, {evidence, cwd, lines: log.runnerLines, absolute}));
  }

  /** A clean run leaves no gap. But it may have checked nothing, and its tools decide which entries it speaks for. */
  #needsLookWhenClean(): boolean {
    const {command} = this.info;
    if (!command) return this.log.namesScript;
    if (mayMeetBaseline(this.#host.settings)) return true;
    const tool = toolOfCommand(command, this.#host.tools);
    return !tool || tool.runner === true || (tool.checksNothing ?? tool.caps?.findSkip) !== undefined;
  }

  async #inspectCommand(cwd: string): Promise<void> {
    const {log, info} = this;
    const {inspectRun} = await import('../guard/record/gaps.js');
    const errors = log.buildErrorsIn(this.#host.workspace.paths);
    const flagged = this.intake.flagged.absolute(this.#host.workspace.paths);
    const {mixesWithTests, ...found} = inspectRun(
      {info, cwd, lines: log.runnerLines, failedLabels: log.tasks.failedLabels, flagged, errors, isCut: log.isCut},
      this.#host.tools,
    );
    Object.assign(this.evidence, found);
    if (mixesWithTests) log.tests.hadLinterBeside();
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
    this.intake.release();
  }
}
