// The usual names of a finding's fields in JSON, compared without case, `_` and `-`.
import type {JsonObject, ParsedIssue} from '../model/parser.js';
import {isObject} from '../shapes/json.js';
import {type Level, levelOf} from './levels.js';
import {withoutScheme} from './loose-place.js';

type Fields = ReadonlyMap<string, unknown>;

const FILE = ['file', 'filename', 'filepath', 'path', 'relativepath', 'sourcefile', 'uri'];
const LINE = [
  'line',
  'linenumber',
  'lineno',
  'linenum',
  'lnum',
  'row',
  'startline',
  'beginline',
  'linestart',
  'linefrom',
];
const COLUMN = [
  'column',
  'col',
  'columnnumber',
  'colno',
  'startcolumn',
  'startcol',
  'begincolumn',
  'columnstart',
  'columnfrom',
];
const END_LINE = ['endline', 'lineend', 'endlinenumber', 'lineto'];
const END_COLUMN = ['endcolumn', 'endcol', 'columnend', 'columnto'];
const MESSAGE = ['message', 'msg', 'description', 'reason', 'text', 'title'];
const RULE = ['ruleid', 'rule', 'rulename', 'code', 'errorcode', 'checkid', 'checkname', 'check'];
const HELP = ['help', 'hint', 'suggestion', 'recommendation'];
const URL = ['url', 'helpurl', 'helpuri', 'link'];
/** Where a place may be nested. */
const PLACE = ['location', 'loc', 'position', 'pos', 'range', 'span', 'region', 'start', 'begin', 'startposition'];
/** A logger's record has a file, a line, a level and a message too. */
const OF_A_LOG = [
  'time',
  'timestamp',
  '@timestamp',
  'ts',
  'asctime',
  'pid',
  'hostname',
  'logger',
  'thread',
  'levelname',
  'stack',
];
/** These mean that the record may be no open finding. */
const SETTLED = ['suppressed', 'ignored', 'fixed', 'corrected', 'resolved', 'passed', 'baselined', 'skipped'];
const MAX_DEPTH = 3;

export function fieldsOf(record: JsonObject): Fields {
  const given = Object.entries(record).filter(([, value]) => value !== null && value !== '');
  return new Map(given.map(([key, value]) => [key.toLowerCase().replaceAll(/[_-]/g, ''), value]));
}

/** The file that the fields name, if they name exactly one. */
export function fileIn(fields: Fields): string | undefined {
  const files = FILE.map(name => fields.get(name))
    .filter(value => typeof value === 'string')
    .map(withoutScheme);
  const longest = files.toSorted((a, b) => b.length - a.length)[0];
  if (longest === undefined || /:\/\/|^\$[.[]|\n/.test(longest)) return undefined;
  return files.every(file => longest.endsWith(file.replace(/^\.\//, ''))) ? longest : undefined;
}

/** The record as an issue, if it has a file, a line and a message, and nothing that could be read in two ways. */
export function readFinding(record: JsonObject, outerFile?: string): ParsedIssue | undefined {
  const fields = fieldsOf(record);
  const message = first(fields, MESSAGE, isText);
  if (message === undefined || OF_A_LOG.some(name => fields.has(name)) || isSettled(fields)) return undefined;
  const place = placeIn(fields, 0);
  const file = place.file ?? (FILE.some(name => isText(fields.get(name))) ? undefined : outerFile);
  const level = levelIn(fields);
  if (file === undefined || place.line === undefined || !level) return undefined;
  return {
    ...place,
    ...level,
    file,
    message,
    rule: first(fields, RULE, isRule),
    origin: record,
    tool: record.tool,
    url: first(fields, URL, isText),
    help: first(fields, HELP, isText),
  };
}

function placeIn(fields: Fields, depth: number): ParsedIssue {
  const file = fileIn(fields);
  const line = first(fields, LINE, isCount);
  // The language server protocol counts from 0, and is known by `character` within a range.
  if (depth > 0 && fields.has('character'))
    return {file, line: fromZero(line), column: fromZero(fields.get('character'))};
  const column = first(fields, COLUMN, isCount);
  const [endLine, endColumn] = [END_LINE, END_COLUMN].map(names => first(fields, names, isCount));
  if (line !== undefined) return {file, line, column, endLine, endColumn};

  const inner = depth < MAX_DEPTH ? first(fields, PLACE, isObject) : undefined;
  if (!inner) return {file};
  const place = placeIn(fieldsOf(inner), depth + 1);
  const last = first(fields, ['end', 'endposition', 'endlocation'], isObject);
  const end = last && placeIn(fieldsOf(last), MAX_DEPTH);
  return {...place, file: file ?? place.file, ...(end && {endLine: end.line, endColumn: end.column})};
}

/** Nothing for a word or a number whose meaning is the tool's own. With no severity at all, a finding is an error. */
function levelIn(fields: Fields): Level | undefined {
  const named = ['severity', 'level'].filter(name => fields.has(name)).map(name => wordLevel(fields.get(name)));
  if (named.length > 0) return named.every(level => level?.severity === named[0]?.severity) ? named[0] : undefined;
  // Under these names, `style` and `high` are as likely to be something else.
  const [word] = ['type', 'kind', 'category']
    .map(name => fields.get(name))
    .filter(value => isText(value) && /^(?:error|warn(?:ing)?|info(?:rmation)?|note|notice|hint)$/i.test(value));
  if (word !== undefined) return wordLevel(word);
  if (fields.has('priority')) return wordLevel(fields.get('priority'));
  const inner = [...fields.values()].filter(isObject).flatMap(part => Object.entries(part));
  return [...fields, ...inner].some(mayBeSeverity) ? undefined : {severity: 'error'};
}

function mayBeSeverity([name, value]: [string, unknown]): boolean {
  return (
    /^sev|severity|level$|warning/i.test(name) || (isText(value) && /^(?:warn(?:ing)?|info|note|hint)$/i.test(value))
  );
}

function wordLevel(value: unknown): Level | undefined {
  return isText(value) ? levelOf(value) : undefined;
}

function isSettled(fields: Fields): boolean {
  const status = first(fields, ['status', 'result', 'state'], isText);
  return (
    SETTLED.some(name => fields.get(name) === true) ||
    (status !== undefined && !/^(?:fail|open|new|error|active)/i.test(status))
  );
}

function first<Value>(
  fields: Fields,
  names: readonly string[],
  fits: (value: unknown) => value is Value,
): Value | undefined {
  return names.map(name => fields.get(name)).find(fits);
}

function fromZero(value: unknown): number | undefined {
  return typeof value === 'number' ? value + 1 : undefined;
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isCount(value: unknown): value is number | string {
  return typeof value === 'number' ? Number.isInteger(value) : isText(value) && /^\d+$/.test(value);
}

/** `code` may hold the source line. */
function isRule(value: unknown): value is number | string {
  return typeof value === 'number' || (isText(value) && /^[\w@][\w@./:-]{0,200}$/.test(value));
}
