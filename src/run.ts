import type {Context} from './config/context.js';
import {EvidenceLog} from './input/evidence-log.js';
import type {FormatSet} from './input/format-set.js';
import {Input} from './input/input.js';
import type {FileAnalysis} from './model/analysis.js';
import type {Evidence, LinterExit, ReadCount} from './model/evidence.js';
import type {Finding} from './model/finding.js';
import type {Format} from './model/format.js';
import {type Issue, toIssue} from './model/issue.js';
import type {ParsedIssue, ParserOutput} from './model/parser.js';
import type {Tool} from './model/tool.js';
import {failedOnWarnings} from './policy/pass.js';
import {unfinishedBy} from './tools/lookup/facts.js';
import {ownerOf, toolOfFormat} from './tools/lookup/formats.js';
import {toolNamed, toolOfCommand} from './tools/lookup/names.js';
import {ByteColumns} from './workspace/byte-columns.js';

const DOCUMENT_FILE = /\.(?:json|xml|sarif)$/i;

/** Where a run's output comes from. With neither, it is a pipe or a stream. */
export interface RunSource {
  readonly file?: string;
  readonly command?: readonly string[];
}

/** What a run needs of the engine. */
export interface RunHost extends Context {
  readonly formats: FormatSet;
  /** Returns what the policy leaves of the finding. */
  readonly add: (finding: Finding) => Finding | undefined;
  readonly analysis: (data: FileAnalysis) => void;
  readonly flush: () => Promise<void>;
  readonly stderr: (line: string) => void;
}

/** A pipe, a report file, or one start of a linter. Turns its issues into findings, and keeps its evidence. */
export class Run {
  readonly log: EvidenceLog;
  readonly #host: RunHost;
  readonly #inputs: Input[] = [];
  readonly #outputs = new Map<Format | undefined, ParserOutput>();
  readonly #byteColumns = new ByteColumns();
  /** The policy has left one of its findings as the linter gave it. */
  #hasUntouched = false;

  constructor({file, command}: RunSource, host: RunHost) {
    const started = command && toolOfCommand(command);
    this.#host = host;
    this.log = new EvidenceLog({
      name: file,
      command: started?.runner ? toolOfFormat(host.settings.from) ?? started : started ?? toolOfFormat(host.settings.from),
      promisesDocument: host.formats.promisesDocument || DOCUMENT_FILE.test(file ?? ''),
    }, host.stderr);
  }

  get evidence(): Evidence {
    return this.log.evidence;
  }

  /** Its linter has failed on findings that would pass, and the user's policy has not covered them. */
  get linterObjects(): boolean {
    return this.#hasUntouched && failedOnWarnings(this.evidence);
  }

  /** Starts one more stream of its output, with an encoding of its own. */
  open(): Input {
    const {formats, flush, notice} = this.#host;
    const input = new Input({name: this.evidence.name, formats, log: this.log, outputOf: this.outputOf, flush, notice});
    this.#inputs.push(input);
    return input;
  }

  exited(exit: LinterExit): void {
    this.evidence.exit = exit;
  }

  /** Gives up the issues that were waiting for input that will not come. */
  abandon(): void {
    for (const input of this.#inputs) input.abandon();
  }

  /** Takes the issues of a format, or with none, those that a program hands over. */
  readonly outputOf = (format: Format | undefined): ParserOutput => {
    let output = this.#outputs.get(format);
    if (!output) this.#outputs.set(format, output = this.#createOutput(format));
    return output;
  };

  #createOutput(format: Format | undefined): ParserOutput {
    const {log} = this;
    const owner = format && ownerOf(format);
    const defaultName = format?.anonymous ? undefined : owner?.reportsAs ?? owner?.name;
    const {command} = log.evidence;
    const isOfCommand = command && !command.runner && (!owner || command.formats?.includes(format) === true);
    const fallback = isOfCommand ? command : owner;
    let last: {name: string | undefined; count: ReadCount} | undefined;
    return {
      issue: parsed => {
        const issue = toIssue(parsed, defaultName);
        if (!last || last.name !== issue.tool) last = {name: issue.tool, count: log.countOf(toolNamed(issue.tool), format)};
        this.#add(parsed, issue, last.count, issue.tool === undefined ? fallback : last.count.tool);
      },
      analysis: data => {
        this.#host.analysis(data);
        log.document();
      },
      incomplete: reason => log.quote('unfinished', reason),
      summary(counts) {
        if (format) log.summary(counts, format, JSON.stringify(counts));
      },
    };
  }

  #add(parsed: ParsedIssue, given: Issue, count: ReadCount, tool: Tool | undefined): void {
    const countsBytes = parsed.bytes !== undefined && (tool?.columns ?? 'bytes') === 'bytes';
    const issue = countsBytes ? this.#fromBytes(given, parsed.bytes.length) : given;
    const strict = parsed.strict ?? tool?.strict === true;
    const unfinished = parsed.unfinished ?? unfinishedBy(issue, tool);
    count.add(strict || issue.severity === 'error');
    const left = this.#host.add({issue, tool, strict, unfinished, overridden: false, source: parsed.source});
    if (!left) return;
    if (!left.overridden) this.#hasUntouched = true;
    if (unfinished) this.log.quote('unfinished', `"${[issue.file, issue.message].filter(Boolean).join(': ')}"`);
  }

  #fromBytes(issue: Issue, length: unknown): Issue {
    const {paths, readSource} = this.#host.workspace;
    if (issue.file === undefined) return issue;
    return toIssue(this.#byteColumns.convert(issue, readSource(paths.show(issue.file)), length));
  }
}
