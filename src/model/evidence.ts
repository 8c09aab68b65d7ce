import type {Counts, Format} from './format.js';
import type {Tool} from './tool.js';

/** How a linter that lintpipe ran came to its end. */
export interface LinterExit {
  readonly name: string;
  readonly code: number;
}

/** What one run has shown: a pipe, a report file, or both streams of a linter. Each run is judged alone. */
export interface Evidence {
  /** The report file. */
  readonly name: string | undefined;
  /** The tool that the command or `--from` names. */
  readonly command: Tool | undefined;
  readonly promisesDocument: boolean;
  exit: LinterExit | undefined;

  /** The issues, before the policy. */
  readonly read: ReadCount[];
  readonly lines: {issues: number; chatter: number; suspects: number};
  /** Whole JSON and XML reports. */
  documents: number;
  /** A line said that a tool found nothing. */
  saidClean: boolean;
  /** The first of each kind, fit to quote. */
  readonly first: Partial<Record<Quoted, string>>;
  readonly claims: Map<string, Claim>;
  /** The exit statuses that runners have told of, each once and in order. */
  readonly statuses: Map<number, string>;
  readonly runners: Set<Tool>;
}

/**
 * - `unknown`: a line that is no part of any report.
 * - `foreign`: a document that no format knows; `foreignFindings` if it has the fields of findings.
 * - `malformed`: a document that is cut short or invalid.
 * - `unfinished`: a report or a finding that says that the tool did not do its job.
 */
export type Quoted =
  'unknown' | 'suspect' | 'failed' | 'limit' | 'crash' | 'foreign' | 'foreignFindings' | 'malformed' | 'unfinished';

/** The issues of one tool in one format. */
export class ReadCount {
  /** The tool that they name, if lintpipe knows it. */
  readonly tool: Tool | undefined;
  readonly format: Format | undefined;
  total = 0;
  /** Those that fail by their tool's own rules. */
  failing = 0;

  constructor(tool: Tool | undefined, format: Format | undefined) {
    this.tool = tool;
    this.format = format;
  }

  add(fails: boolean): void {
    this.total++;
    if (fails) this.failing++;
  }
}

/** What all summaries of one wording add up to. */
export interface Claim extends Required<Counts> {
  /** Those that word a summary this way. None if the wording is unknown. */
  readonly tools: readonly Tool[];
  readonly quote: string;
}

export function sumOf(read: readonly ReadCount[], field: 'total' | 'failing'): number {
  return read.reduce((sum, count) => sum + count[field], 0);
}
