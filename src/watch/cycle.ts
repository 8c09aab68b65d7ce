import type {Tool} from '../model/tool.js';

export interface OutputLine {
  /** With its line end. */
  readonly bytes: Buffer;
  /** 0 for stdout, 1 for stderr. */
  readonly stream: 0 | 1;
}

/** One cycle of one watcher. */
export interface Cycle {
  /** Absent while no banner has come. */
  readonly tool: Tool | undefined;
  readonly lines: OutputLine[];
  end?: {
    /** How many of the lines came up to it. */
    readonly at: number;
    readonly text: string;
    /** The groups of the tool's `watch.end`. */
    readonly said: Partial<Record<'status' | 'failed' | 'killed' | 'errors', string>>;
  };
}
