import type {Location} from '../model/location.js';
import type {Row} from '../model/parser.js';
import {mayBeFrame} from './gutter.js';

const NUMBER = String.raw`(\d{1,10}|undefined|null|NaN)`;
const POSITION = new RegExp(
  [
    String.raw`:${NUMBER}(?::${NUMBER}(?::(\d{1,10}):(\d{1,10}))?)?(?::(?: |$)|( )(?=- (?:error|warning|message|suggestion) [A-Z]+\d+: |(?:error |warning )?[A-Z]+\d{3}/))`,
    String.raw`\((\d{1,10})(?:,(\d{1,10})(?:,(\d{1,10}),(\d{1,10}))?)?\) ?: (?=(?:fatal )?error|warning|info|note|message|suggestion)`,
    String.raw`: line ${NUMBER}, col ${NUMBER}, `,
  ].join('|'),
);
/** What reporters put before a row, and no path starts with: a mark of failure, an arrow, or a number in a list. */
const DECORATION =
  /^(?:[✖✗✘×❌→▶➜┃]\uFE0F?|[=-]?>|\(?\d{1,5}\)|not ok \d+(?: -)?|FAIL|ERRO|E(?= {3})|(?:Error|ERROR) in|npm (?:ERR!|error)) +(?=\S)/;
/** Such a row is left to the format that reads the level. */
const LEVEL_FIRST = /^(?:[⚠ℹ]\uFE0F?|WARN(?:ING)?|ERROR) +(?!in )/;

/**
 * Splits a row at its first position, so that a path may hold colons and a message may quote another position.
 * `previous` is the location of an earlier line. If this line starts the same, its file need not be worked out again.
 */
export function locate(text: string, previous?: Location): Location | null {
  const match = POSITION.exec(text);
  if (!match) return null;
  const head = text.slice(0, match.index);
  const start = head === previous?.head ? previous : readHead(head);
  if (!start) return null;
  const {form, firstGroup} = formOf(match);
  return {
    form,
    head: start.head,
    indented: start.indented,
    file: start.file,
    line: match[firstGroup] ?? '',
    column: match[firstGroup + 1],
    endLine: match[firstGroup + 2],
    endColumn: match[firstGroup + 3],
    rest: text.slice(match.index + match[0].length).trimEnd(),
  };
}

/** A row at a location. Every row gets the same fields, as spreading one object into another costs more than the parsing. */
export function rowAt(
  {file, line, column, endLine, endColumn}: Row,
  {severity, message, rule, tool, strict, open}: Row,
): Row {
  return {file, line, column, endLine, endColumn, severity, message, rule, tool, evidence: undefined, strict, open};
}

function readHead(head: string): Pick<Location, 'head' | 'indented' | 'file'> | undefined {
  const trimmed = head.trimStart();
  if (trimmed === '' || mayBeFrame(trimmed) || LEVEL_FIRST.test(trimmed)) return undefined;
  return {head, indented: trimmed.length < head.length, file: trimmed.replace(DECORATION, '')};
}

/** Which alternative of `POSITION` has matched, and the group that holds its line number. */
function formOf(match: RegExpExecArray): {form: Location['form']; firstGroup: number} {
  if (match[1] !== undefined) return {form: match[5] ? 'space' : 'colon', firstGroup: 1};
  return match[6] === undefined ? {form: 'words', firstGroup: 10} : {form: 'paren', firstGroup: 6};
}
