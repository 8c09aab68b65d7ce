import type {Severity} from '../../src/model/issue.js';

/** What the `html` reporter embeds for its page: some issues of one file, with every repeated text stored once. */
export interface PageBlock {
  readonly file: string;
  /** An index into this list stands for the text. The first is empty. */
  readonly texts: readonly string[];
  readonly issues: readonly PageIssue[];
}

export type PageIssue = readonly [
  severity: Severity,
  position: string,
  message: number,
  rule: number,
  link: number,
  tool: number,
  fix: (typeof FIXES)[keyof typeof FIXES],
  /** `PageLine[]` as JSON, so that the page parses only the few that it draws. */
  frame: string,
  help?: number,
  related?: readonly PagePlace[],
];

export const FIXES = {none: 0, safe: 1, unsafe: 2} as const;

export type PagePlace = readonly [name: number, message: number, frame: string];

/** `start` and `end` are the offsets of the marked part, on the issue's own lines. */
export type PageLine = readonly [number: number, text: number, start?: number, end?: number];
