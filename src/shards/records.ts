// A blob is JSON Lines: a header; its plan; each run, followed by its findings; each run's evidence; and a checksum.
import type {FileAnalysis} from '../model/analysis.js';
import type {Finding} from '../model/finding.js';
import type {RunSource} from '../model/run-info.js';
import type {Shard} from '../model/shard.js';

export const BLOB_VERSION = 1;

export interface Header {
  readonly lintpipe: 'blob';
  readonly version: number;
  /** The release of lintpipe that wrote it. Evidence names tools and formats, which differ between releases. */
  readonly release: string;
  readonly shard?: Shard;
  readonly root: string;
  /** Where its relative paths start. */
  readonly cwd: string;
}

/** What `--run` has set out to do. */
export interface Plan {
  /** The names of its linters, also of those that it does not start. */
  readonly linters: readonly string[];
  /** Set under `--shard`. */
  readonly split: Split | undefined;
}

/** How a shard under `--run` has shared out the work. It must be the same in all shards. */
export interface Split {
  /** A hash of the linters, their folders, and the files at which the shards' parts start. */
  readonly work: string;
  /** git's id for the files of the commit. */
  readonly tree: string | undefined;
}

/** The findings below it are this run's. */
export interface RunRecord {
  readonly run: RunSource;
}

/** A finding before any filter. */
export interface FindingRecord extends Partial<Omit<Finding, 'run' | 'tool' | 'source' | 'overridden'>> {
  readonly issue: Finding['issue'];
  readonly tool?: string;
  /** The index of its run, where that is not the last one above it. */
  readonly of?: number;
}

export type BlobRecord =
  | Header
  | {readonly plan: Plan}
  | RunRecord
  | FindingRecord
  /** The linted text of the findings below it, or null where they have none. */
  | {readonly source: string | null}
  | {readonly analysis: FileAnalysis}
  /** One for each run, in the same order. */
  | {readonly evidence: unknown}
  /** What has ended the shard before all of its runs were read. */
  | {readonly failure: string}
  /** The last line: the CRC-32 of all lines above it, without their line ends. */
  | {readonly checksum: number};
