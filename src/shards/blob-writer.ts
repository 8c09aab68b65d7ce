import {crc32} from 'node:zlib';
import type {Context} from '../config/context.js';
import type {FileAnalysis} from '../model/analysis.js';
import type {Finding} from '../model/finding.js';
import onDemand from '../model/on-demand.cjs';
import type {RunInfo, RunSource} from '../model/run-info.js';
import {parseShard} from '../model/shard.js';
import {evidenceToJson} from './evidence-json.js';
import {BLOB_VERSION, type BlobRecord, type Plan} from './records.js';

/** Where the text goes. `commit` makes it final. */
export interface BlobFile {
  write(text: string): Promise<void> | void;
  commit?(): void;
}

/** The `blob` reporter. Unlike the others, it sees every finding before the filters, and the evidence of each run. */
export class BlobWriter {
  readonly #context: Context;
  readonly #file: BlobFile;
  readonly #runs: RunInfo[] = [];
  #pending = '';
  #checksum = 0;
  #source: string | undefined;
  #hasEnded = false;

  constructor(context: Context, file: BlobFile) {
    const {root, cwd} = context.workspace.paths;
    const shard = context.settings.shard === undefined ? undefined : parseShard(context.settings.shard);
    this.#context = context;
    this.#file = file;
    this.#add({lintpipe: 'blob', version: BLOB_VERSION, release: onDemand.manifest().version, shard, root, cwd});
  }

  plan(plan: Plan): void {
    this.#add({plan});
  }

  run(source: RunSource, info: RunInfo): void {
    this.#runs.push(info);
    this.#add({run: source});
  }

  finding(finding: Finding): void {
    const {issue, run, tool, source, strict, unfinished, unplaced, hasLostPlace, uncorrectedFile, notes} = finding;
    if (source !== this.#source) this.#add({source: source ?? null});
    this.#source = source;
    const of = run === this.#runs.at(-1) ? undefined : this.#runs.indexOf(run);
    this.#add({
      issue,
      of,
      tool: tool?.name,
      strict: strict || undefined,
      unfinished,
      unplaced,
      hasLostPlace,
      uncorrectedFile,
      notes,
    });
  }

  analysis(analysis: FileAnalysis): void {
    this.#add({analysis});
  }

  async flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = '';
    if (text !== '') await this.#file.write(text);
  }

  /** `failure` says why not all runs were read to their end. Only the first call counts. */
  async end(failure?: string): Promise<void> {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    for (const run of this.#runs) this.#add({evidence: evidenceToJson(run, this.#context.tools)});
    if (failure !== undefined) this.#add({failure});
    this.#add({checksum: this.#checksum});
    await this.flush();
    this.#file.commit?.();
  }

  #add(record: BlobRecord): void {
    // In ASCII and without `##`, so that no code page changes it, and no CI system finds a log command in it.
    const line = JSON.stringify(record).replaceAll(/[^ -~]|#(?=#)/g, escape);
    this.#checksum = crc32(line, this.#checksum);
    this.#pending += `${line}\n`;
  }
}

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
