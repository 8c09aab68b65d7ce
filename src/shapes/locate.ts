import type {Row} from '../model/parser.js';

export interface Location {
  /** `colon` is `a.js:1:2: `, `space` the same with no last colon, `paren` is `a.js(1,2): `, `words` is `a.js: line 1, col 2, `. */
  readonly form: 'colon' | 'space' | 'paren' | 'words';
  readonly indented: boolean;
  readonly file: string;
  readonly line: string;
  readonly column: string | undefined;
  readonly endLine: string | undefined;
  readonly endColumn: string | undefined;
  /** What follows the position. */
  readonly rest: string;
}

const NUMBER = String.raw`(\d{1,10}|undefined|null|NaN)`;
const POSITION = new RegExp([
  String.raw`:${NUMBER}(?::${NUMBER}(?::(\d{1,10}):(\d{1,10}))?)?(?::(?: |$)|( )(?=- (?:error|warning|message|suggestion) [A-Z]+\d+: |(?:error |warning )?[A-Z]+\d{3}/))`,
  String.raw`\((\d{1,10})(?:,(\d{1,10})(?:,(\d{1,10}),(\d{1,10}))?)?\) ?: (?=(?:fatal )?error|warning|info|note|message|suggestion)`,
  String.raw`: line ${NUMBER}, col ${NUMBER}, `,
].join('|'));
const FRAME_GUTTER = /^(?:> *)?(?:\d+ *)?[|│] /;

let lastText = '';
let lastLocation: Location | undefined;

/**
 * Splits a row at its first position, so that a path may hold colons and a message may quote another position.
 * Many parsers ask about the same line in turn, so the last answer is kept.
 */
export function locate(text: string): Location | undefined {
  if (text !== lastText) {
    lastLocation = find(text);
    lastText = text;
  }
  return lastLocation;
}

/** A row at a location. Every row gets the same fields, as spreading one object into another costs more than the parsing. */
export function rowAt({file, line, column, endLine, endColumn}: Location, {severity, message, rule, tool, strict, open}: Row): Row {
  return {file, line, column, endLine, endColumn, severity, message, rule, tool, evidence: undefined, strict, open};
}

function find(text: string): Location | undefined {
  const match = POSITION.exec(text);
  if (!match) return undefined;
  const file = text.slice(0, match.index).trimStart();
  if (file === '' || (file.charCodeAt(0) !== 0x2F && FRAME_GUTTER.test(file))) return undefined;
  const indented = file.length < match.index;
  const rest = text.slice(match.index + match[0].length).trimEnd();
  if (match[1] !== undefined) {
    return {form: match[5] ? 'space' : 'colon', indented, file, line: match[1], column: match[2], endLine: match[3], endColumn: match[4], rest};
  }
  if (match[6] !== undefined) return {form: 'paren', indented, file, line: match[6], column: match[7], endLine: match[8], endColumn: match[9], rest};
  return {form: 'words', indented, file, line: match[10] ?? '', column: match[11], endLine: undefined, endColumn: undefined, rest};
}
