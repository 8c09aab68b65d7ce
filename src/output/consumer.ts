import type {Context} from '../config/context.js';
import type {FileAnalysis} from '../model/analysis.js';
import type {Finding} from '../model/finding.js';
import type {RunDetails, Summary} from '../model/summary.js';
import type {BlobWriter} from '../shards/blob-writer.js';

/** Takes the findings that the policy lets through. */
export interface Consumer {
  /** They take the findings before the policy. */
  readonly blobs?: readonly BlobWriter[];
  add(finding: Finding): void;
  /** Called between batches of input. The input waits for it. */
  flush(): Promise<void>;
  finish(summary: Summary, details: RunDetails): Promise<void>;
  /** The input has failed: shows what was read, without making it look complete. */
  showPartial(): Promise<void>;
  discard(): void;
}

export interface ConsumerContext extends Context {
  readonly analysis: readonly FileAnalysis[];
}
