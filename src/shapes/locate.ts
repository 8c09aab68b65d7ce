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
const POSITION = new RegExp(
  [
    String.raw`:${NUMBER}(?::${NUMBER}(?::(\d{1,10}):(\d{1,10}))?)?(?::(?: |$)|( )(?=- (?:error|warning|message|suggestion) [A-Z]+\d+: |(?:error |warning )?[A-Z]+\d{3}/))`,
    String.raw`\((\d{1,10})(?:,(\d{1,10})(?:,(\d{1,10}),(\d{1,10}))?)?\) ?: (?=(?:fatal )?error|warning|info|note|message|suggestion)`,
    String.raw`: line ${NUMBER}, col ${NUMBER}, `,
  ].join('|'),
);
const FRAME_GUTTER = /^(?:> *)?(?:\d+ *)?[|│] /;
/** What reporters put before a row, and no path starts with: a mark of failure, an arrow, or a number in a list. */
const DECORATION =
  /^(?:[✖✗✘×❌→▶➜┃]\uFE0F?|[=-]?>|\(?\d{1,5}\)|not ok \d+(?: -)?|FAIL|ERRO|E(?= {3})|(?:Error|ERROR) in|npm (?:ERR!|error)) +(?=\S)/;
/** Such a row is left to the format that reads the level. */
const LEVEL_FIRST = /^(?:[⚠ℹ]\uFE0F?|WARN(?:ING)?|ERROR) +(?!in )/;

let lastText = '';
let lastLocation: Location | undefined;
/** A location that the next may share its file with, and its text up to the line's number. */
let repeatable: Location | undefined;
let lastHead = '';

/**
 * Splits a row at its first position, so that a path may hold colons and a message may quote another position.
 * Many parsers ask about the same line in turn, so the last answer is kept.
 */
export function locate(text: string): Location | undefined {
  if (text !== lastText) {
    lastLocation = (repeatable && findAgain(text, repeatable)) ?? find(text);
    lastText = text;
  }
  return lastLocation;
}

/** How much of the line's start the next rows of its file will have too: all before the line's number. 0 if that is unsure. */
export function sharedHead(text: string): number {
  return locate(text) && repeatable ? lastHead.length : 0;
}

/** A row at a location. Every row gets the same fields, as spreading one object into another costs more than the parsing. */
export function rowAt(
  {file, line, column, endLine, endColumn}: Row,
  {severity, message, rule, tool, strict, open}: Row,
): Row {
  return {file, line, column, endLine, endColumn, severity, message, rule, tool, evidence: undefined, strict, open};
}

/** The next row of the same file needs only its numbers read. By hand, as it is most rows of any large input. */
function findAgain(text: string, {form, indented, file}: Location): Location | undefined {
  // On a long path, startsWith is slower.
  if (text.slice(0, lastHead.length) !== lastHead) return undefined;
  const isParen = form === 'paren';
  const lineEnd = skipDigits(text, lastHead.length);
  if (!isParen && lineEnd !== -1 && text.startsWith(': ', lineEnd)) {
    const [line, rest] = [text.slice(lastHead.length, lineEnd), text.slice(lineEnd + 2).trimEnd()];
    return {form, indented, file, line, column: undefined, endLine: undefined, endColumn: undefined, rest};
  }
  const columnEnd = skipDigits(text, lineEnd + 1);
  if (lineEnd === -1 || columnEnd === -1 || text.charCodeAt(lineEnd) !== (isParen ? 0x2c : 0x3a)) return undefined;
  if (
    !text.startsWith(isParen ? '): error' : ': ', columnEnd) &&
    !(isParen && text.startsWith('): warning', columnEnd))
  )
    return undefined;
  const line = text.slice(lastHead.length, lineEnd);
  const column = text.slice(lineEnd + 1, columnEnd);
  const rest = text.slice(columnEnd + (isParen ? 3 : 2)).trimEnd();
  return {form, indented, file, line, column, endLine: undefined, endColumn: undefined, rest};
}

function skipDigits(text: string, start: number): number {
  let at = start;
  for (let code; (code = text.charCodeAt(at)) >= 0x30 && code <= 0x39;) at++;
  return at > start && at <= start + 10 ? at : -1;
}

function find(text: string): Location | undefined {
  const match = POSITION.exec(text);
  if (!match) return undefined;
  const head = text.slice(0, match.index).trimStart();
  if (head === '' || (head.charCodeAt(0) !== 0x2f && FRAME_GUTTER.test(head)) || LEVEL_FIRST.test(head))
    return undefined;
  const file = head.replace(DECORATION, '');
  const indented = head.length < match.index;
  const rest = text.slice(match.index + match[0].length).trimEnd();
  const at = toLocation(match, file, indented, rest);
  // After a path that ends in a colon and digits, a row's two numbers would make another position.
  repeatable = (at.form === 'colon' || at.form === 'paren') && !/:\w*$/.test(file.slice(-12)) ? at : undefined;
  lastHead = text.slice(0, match.index + 1);
  return at;
}

function toLocation(match: RegExpExecArray, file: string, indented: boolean, rest: string): Location {
  if (match[1] !== undefined) {
    return {
      form: match[5] ? 'space' : 'colon',
      indented,
      file,
      line: match[1],
      column: match[2],
      endLine: match[3],
      endColumn: match[4],
      rest,
    };
  }
  if (match[6] !== undefined)
    return {
      form: 'paren',
      indented,
      file,
      line: match[6],
      column: match[7],
      endLine: match[8],
      endColumn: match[9],
      rest,
    };
  return {
    form: 'words',
    indented,
    file,
    line: match[10] ?? '',
    column: match[11],
    endLine: undefined,
    endColumn: undefined,
    rest,
  };
}
