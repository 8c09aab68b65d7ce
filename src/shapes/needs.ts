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

type Functions = Readonly<{parse: object; detect?: object}>;

/** By a parser's `parse`, so that it holds for a copy of the parser only if that parses the same. */
const known = new WeakMap<object, {need: Need; detect: object | undefined}>();

export function needing(need: Need, parser: TextParser): TextParser {
  const functions: Functions = parser;
  known.set(functions.parse, {need, detect: functions.detect});
  return parser;
}

/** What it needs while the format is being detected. */
export function needOf({parse, detect}: Functions): Omit<Need, 'files'> {
  const entry = known.get(parse);
  if (!entry) return {};
  const {location, pattern, files = pattern} = entry.need;
  return {location, pattern: detect === entry.detect ? files : pattern};
}
