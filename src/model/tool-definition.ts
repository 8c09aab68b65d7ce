import type {Parser} from './parser.js';

type OneOrMore<T> = T | readonly T[];

/** A string is the source of a regular expression, for configs in JSON. */
type LinePattern = RegExp | string;

/** Describes a tool that lintpipe does not know, or adds to the built-in one of the same name. */
export interface ToolDefinition {
  /** `tool` on its issues, and a value for `from`. Compared without case. */
  readonly name: string;
  /** The commands that start it, such as `crumb check`. By default, its name. */
  readonly commands?: OneOrMore<string>;
  /** Matches one finding, with the named groups of the option `pattern`. */
  readonly pattern?: LinePattern;
  /** In place of `pattern`: a parser plugin, or its path or package. */
  readonly parser?: string | Parser;
  /** Lines that say that it found nothing. */
  readonly clean?: OneOrMore<LinePattern>;
  /** Lines that count its findings, in the groups `total`, `errors` or `warnings`. */
  readonly summary?: OneOrMore<LinePattern>;
  /** Lines that say nothing about the findings, such as its progress. */
  readonly chatter?: OneOrMore<LinePattern>;
  /** Lines that say that it did not do its job. */
  readonly crash?: OneOrMore<LinePattern>;
  /** The exit statuses that mean findings. By default, 1. */
  readonly findingsExit?: OneOrMore<number>;
  /** Any finding fails the run, whatever its severity. */
  readonly strict?: boolean;
  /** The address of a rule's docs, with `{rule}` where the rule goes. */
  readonly ruleLink?: string;
}

export const LINE_KEYS = ['clean', 'summary', 'chatter', 'crash'] as const;
export type LineKey = (typeof LINE_KEYS)[number];

/** A definition that is ready for use: its patterns are compiled, and its parser is loaded. */
export interface OwnTool extends Pick<ToolDefinition, 'name' | 'strict' | 'ruleLink'> {
  readonly commands: readonly string[] | undefined;
  readonly parser: Parser | undefined;
  readonly lines: Readonly<Record<LineKey, readonly RegExp[]>>;
  readonly findingsExit: readonly number[] | undefined;
}
