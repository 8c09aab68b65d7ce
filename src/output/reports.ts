import {Chalk} from 'chalk';
import type {Finding} from '../model/finding.js';
import {pickOptions} from '../model/options.js';
import type {ReporterContext} from '../model/reporter.js';
import type {RunDetails, Summary} from '../model/summary.js';
import {detach, lastResult} from '../model/strings.js';
import type {BlobWriter} from '../shards/blob-writer.js';
import {hasOddLineEnds} from '../text/line-ends.js';
import {AtomicFile} from '../workspace/atomic-file.js';
import type {Consumer, ConsumerContext} from './consumer.js';
import {type Destination, type Display, fileDisplay} from './destination.js';
import {Grouper} from './grouper.js';
import {loadReporter} from './load-reporter.js';
import {Output} from './output.js';
import {planOutputs} from './plan.js';

/** All the reports of one run: groups the findings and hands each block to every reporter. */
export class Reports implements Consumer {
  readonly blobs: BlobWriter[] = [];
  readonly #blobFiles: AtomicFile[] = [];
  readonly #grouper: Grouper;
  readonly #toFiles: {output: Output; file: AtomicFile}[] = [];
  /** All the issues of a file come with the same source. */
  readonly #hasOddLineEnds = lastResult(hasOddLineEnds);
  /** By rule, the linter that was started, for the issues whose format names none. */
  readonly #commands = new Map<string | undefined, string>();
  #toMain: Output | undefined;
  #hasLinters = false;
  #keepsSource = false;
  #keepsOddSource = false;

  /** `main` takes the report that has no file. `inputs` are the files that no report may replace. */
  static async create(context: ConsumerContext, main: Destination, inputs: readonly string[] = []): Promise<Reports> {
    const reports = new Reports(new Grouper(context.workspace.paths.absolute));
    const ofRuns = {
      commandOf: (rule: string | undefined) => reports.#commands.get(rule),
      hasLinters: () => reports.#hasLinters,
    };
    for (const {name, reporter: choice, file: fileName} of planOutputs(context.settings, inputs)) {
      if (choice === 'blob') {
        await reports.#addBlob(context, main, fileName);
        continue;
      }
      const reporter = await loadReporter(choice);
      const open = (destination: Destination) =>
        Output.create(name, reporter, {...reporterContext(context, destination.display), ...ofRuns}, destination);
      reports.#keepsSource ||= reporter.usesSource === true;
      reports.#keepsOddSource ||= reporter.lineEnds !== undefined;
      if (fileName === undefined) {
        reports.#toMain = await open(main);
      } else {
        const file = new AtomicFile(fileName);
        reports.#toFiles.push({file, output: await open(fileDestination(file, context))});
      }
    }
    return reports;
  }

  private constructor(grouper: Grouper) {
    this.#grouper = grouper;
  }

  add({issue, source, run, tool}: Finding): void {
    this.#hasLinters ||= run.label !== undefined;
    const isOfCommand = issue.tool === undefined && tool !== undefined && tool === run.evidence.command;
    if (isOfCommand && !this.#commands.has(issue.rule)) this.#commands.set(issue.rule && detach(issue.rule), tool.name);
    const isOdd = this.#keepsOddSource && source !== undefined && this.#hasOddLineEnds(source);
    const report = this.#grouper.add(issue, this.#keepsSource || isOdd ? source : undefined);
    if (this.#keepsOddSource && source !== undefined && !isOdd) report.hasPlainLines = true;
  }

  async flush(): Promise<void> {
    for (const blob of this.blobs) await blob.flush();
    const blocks = this.#grouper.take();
    await this.#toMain?.files(blocks);
    for (const {output} of this.#toFiles) await output.files(blocks);
  }

  /** Whatever can still fail comes before the main report's last line, which makes it look complete. */
  async finish(summary: Summary, details: RunDetails): Promise<void> {
    this.#grouper.end();
    await this.flush();
    for (const {output, file} of this.#toFiles) {
      await output.end(summary, details);
      file.close();
    }
    await this.#toMain?.end(summary, details);
    for (const {file} of this.#toFiles) file.commit();
  }

  async showPartial(): Promise<void> {
    this.#grouper.end();
    if (!this.#toMain || this.#toMain.reporter.document) return;
    await this.#toMain.files(this.#grouper.take());
    await this.#toMain.release();
  }

  discard(): void {
    // In reverse, so that a folder is empty by the time the file that created it is discarded.
    for (const {file} of this.#toFiles.toReversed()) file.discard();
    for (const file of this.#blobFiles) file.discard();
  }

  async #addBlob(context: ConsumerContext, main: Destination, fileName: string | undefined): Promise<void> {
    const {BlobWriter} = await import('../shards/blob-writer.js');
    if (fileName === undefined) {
      this.blobs.push(new BlobWriter(context, main));
      return;
    }
    const file = new AtomicFile(fileName);
    this.#blobFiles.push(file);
    this.blobs.push(new BlobWriter(context, {...fileDestination(file, context), commit: () => file.commit()}));
  }
}

function fileDestination(file: AtomicFile, {settings}: ConsumerContext): Destination {
  return {
    display: fileDisplay(settings),
    write(text) {
      file.write(text);
      // The write blocks, so this is the only chance for a signal to be handled.
      return new Promise(resolve => setImmediate(resolve));
    },
  };
}

function reporterContext(
  {settings, workspace: {paths, readSource}, tools, notice, analysis}: ConsumerContext,
  display: Display,
): ReporterContext {
  return {
    ...display,
    style: new Chalk({level: display.color ? 1 : 0}),
    root: paths.root,
    cwd: paths.cwd,
    options: Object.freeze(pickOptions(settings)),
    analysis,
    relativePath: paths.relative,
    absolutePath: paths.absolute,
    readSource,
    notice,
    tools,
  };
}
