import {crc32} from 'node:zlib';
import type {Context} from '../config/context.js';
import type {FileAnalysis} from '../model/analysis.js';
import {causeOf, LintpipeError} from '../model/errors.js';
import type {Finding} from '../model/finding.js';
import onDemand from '../model/on-demand.cjs';
import {ruleInfoSharer} from '../model/rule-info.js';
import type {RunSource} from '../model/run-info.js';
import {type Ended, evidenceFromJson, toolNamed} from './evidence-json.js';
import {
  BLOB_VERSION,
  type BlobRecord,
  type FindingRecord,
  type Header,
  type Plan,
  type RunRecord,
  type Split,
} from './records.js';
import {ShardPaths} from './shard-paths.js';

/** A run that has happened elsewhere. */
interface ReplayedRun {
  readonly intake: {submit(finding: Omit<Finding, 'run'>): void};
  restore(ended: Ended): void;
}

/** What merging needs of the engine. */
export interface MergeHost extends Context {
  readonly linters: Set<string>;
  readonly startRun: (source: RunSource) => ReplayedRun;
  readonly analysis: (data: FileAnalysis) => void;
  /** Records something that makes the merged run exit 2. */
  readonly refuse: (problem: string) => void;
  readonly flush: () => Promise<void>;
}

/** Replays one blob, line by line. */
export class BlobReader {
  readonly header: Header;
  /** Such as `shard 2/4 (out/2.blob)`. */
  readonly name: string;
  split: Split | undefined;
  hasFailed = false;
  hasEnded = false;
  readonly #id: number;
  readonly #host: MergeHost;
  readonly #paths: ShardPaths;
  readonly #runs: {run: ReplayedRun; order: number}[] = [];
  readonly #shareRuleInfo = ruleInfoSharer();
  #restored = 0;
  #source: string | undefined;
  #checksum: number;

  /** `id` tells it from the other blobs of the merge. */
  constructor(firstLine: string, file: string | undefined, id: number, host: MergeHost) {
    this.#id = id;
    this.name = file ?? 'a blob in the input';
    this.header = this.#parse(firstLine) as Header;
    const {shard, version, release} = this.header;
    if (shard) this.name = `shard ${shard.index}/${shard.total}${file === undefined ? '' : ` (${file})`}`;
    const ours = onDemand.manifest().version;
    if (version !== BLOB_VERSION || release !== ours) {
      const problem = `${this.name} is a blob of version ${version}, from lintpipe ${release}. This is lintpipe ${ours}.`;
      throw new LintpipeError('input', `${problem} Run the shards and the merge with the same release.`);
    }
    this.#host = host;
    this.#paths = new ShardPaths(this.header, host.workspace.paths);
    this.#checksum = crc32(firstLine);
  }

  /** If the line starts a run: where that run stands in the whole job. */
  orderOf(line: string): number | undefined {
    return line.startsWith('{"run":') ? ((this.#parse(line) as RunRecord).run.order ?? this.#runs.length) : undefined;
  }

  line(line: string): void {
    const record = this.#parse(line);
    try {
      this.#replay(record);
    } catch (error) {
      if (error instanceof LintpipeError) throw new LintpipeError(error.kind, `${this.name}: ${error.message}`);
      throw this.#damaged(causeOf(error));
    }
    this.#checksum = crc32(line, this.#checksum);
  }

  cutShort(): LintpipeError {
    return new LintpipeError('input', `${this.name} is cut short, so some of its issues may be missing. Run it again.`);
  }

  #replay(record: BlobRecord): void {
    if ('issue' in record) this.#finding(record);
    else if ('source' in record) this.#source = record.source ?? undefined;
    else if ('plan' in record) this.#plan(record.plan);
    else if ('run' in record) this.#start(record.run);
    else if ('analysis' in record)
      this.#host.analysis({...record.analysis, file: this.#paths.file(record.analysis.file)});
    else if ('evidence' in record) this.#restore(record.evidence);
    else if ('failure' in record) this.#fail(record.failure);
    else if ('checksum' in record && record.checksum === this.#checksum) this.hasEnded = true;
    else throw new Error('lines of it are missing or changed');
  }

  #plan({linters, split}: Plan): void {
    for (const name of linters) this.#host.linters.add(name);
    this.split = split;
  }

  #fail(cause: string): void {
    this.hasFailed = true;
    this.#host.refuse(`${this.name} did not finish: ${cause}`);
  }

  #start(given: RunSource): void {
    const moveAll = (_: string, value: unknown) => (typeof value === 'string' ? this.#paths.absolute(value) : value);
    const source = JSON.parse(JSON.stringify(given), moveAll) as RunSource;
    const isElsewhere = this.#paths.cwd !== this.#host.workspace.paths.cwd;
    const cwd = source.cwd ?? (isElsewhere ? this.#paths.cwd : undefined);
    this.#runs.push({run: this.#host.startRun({...source, cwd}), order: source.order ?? this.#runs.length});
  }

  #finding(record: FindingRecord): void {
    const {issue, of = -1, tool, strict = false, unfinished, unplaced, hasLostPlace, uncorrectedFile, notes} = record;
    this.#runAt(of).run.intake.submit({
      issue: this.#paths.issue(issue.ruleInfo ? {...issue, ruleInfo: this.#shareRuleInfo(issue.ruleInfo)} : issue),
      tool: tool === undefined ? undefined : toolNamed(tool, this.#host.tools),
      strict,
      unfinished,
      unplaced,
      hasLostPlace,
      uncorrectedFile: uncorrectedFile && this.#paths.file(uncorrectedFile),
      notes,
      overridden: false,
      source: this.#source,
    });
  }

  #restore(json: unknown): void {
    const {run, order} = this.#runAt(this.#restored++);
    const {evidence, chatter, linted} = evidenceFromJson(json, this.#host.tools, this.#paths.absolute);
    // The batches of one linter have one order. Only among shards does it mean the same in the next blob.
    const origin = evidence.origin ?? {name: this.name, job: this.header.shard ? order : `${this.#id} ${order}`};
    const moved = [...linted].map(
      ([tool, files]) => [tool, new Set([...files].map(file => this.#paths.file(file)))] as const,
    );
    run.restore({evidence: {...evidence, origin}, chatter, linted: new Map(moved)});
  }

  #runAt(index: number): {run: ReplayedRun; order: number} {
    const found = this.#runs.at(index);
    if (!found) throw new Error('a line of it belongs to no run');
    return found;
  }

  #parse(line: string): BlobRecord {
    try {
      return JSON.parse(line) as BlobRecord;
    } catch {
      throw this.#damaged('a line of it is cut short or is no JSON');
    }
  }

  #damaged(cause: string): LintpipeError {
    return new LintpipeError('input', `${this.name} is damaged: ${cause}. Run it again.`);
  }
}
