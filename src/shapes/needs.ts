import type {TextParser} from '../model/parser.js';

/** What a line must have for a parser to read it. The parser is not asked about other lines. */
export interface Need {
  /** A position that `locate` finds. */
  readonly location?: boolean;
  /** Matches the line or, with `location`, some part of it. */
  readonly pattern?: RegExp;
  /** The same, but only for its `detect`. It tells more than `pattern` does. */
  readonly files?: RegExp;
}

interface Functions {
  readonly parse: object;
  readonly detect?: object;
  /** With the functions that it was declared for, since a copy of the parser may have others. */
  readonly declared?: Functions & {readonly need: Need};
}

export function needing(need: Need, parser: TextParser): TextParser {
  const functions: Functions = parser;
  const {parse, detect} = functions;
  return Object.assign(parser, {declared: {need, parse, detect}});
}

/** What it needs while the format is being detected. */
export function needOf({parse, detect, declared}: Functions): Omit<Need, 'files'> {
  if (declared?.parse !== parse) return {};
  const {location, pattern, files = pattern} = declared.need;
  return {location, pattern: detect === declared.detect ? files : pattern};
}
