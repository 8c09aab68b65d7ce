import type {JsonObject, JsonParser, ParsedIssue} from '../model/parser.js';
import {Held} from '../shapes/held.js';
import {isObject, object, objects} from '../shapes/json.js';
import {withFields} from '../shapes/fields.js';
import {BiomeAdvice} from './rdjson-advice.js';

const FIELDS = new Set([
  'message',
  'location',
  'severity',
  'source',
  'code',
  'suggestions',
  'original_output',
  'originalOutput',
  'related_locations',
  'relatedLocations',
]);
const DOCUMENT_FIELDS = ['source', 'severity', 'diagnostics'];
// Protocol buffers may write an enum as its number.
const SEVERITIES = [undefined, 'error', 'warning', 'info'];

/** reviewdog's `{source, severity, diagnostics}`, and its diagnostics one a line. */
export default {
  kind: 'json',
  lists: ['diagnostics'],
  create(output) {
    let advice = new BiomeAdvice();
    const write = (issue: ParsedIssue) => output.issue(advice.sortOut(issue));
    // The tool and the default severity may come after the diagnostics.
    const held = new Held({...output, issue: write});
    return {
      record(value, path, parent) {
        if (isDiagnostic(value, path)) {
          const issue = withDefaults(toIssue(value), parent);
          advice.learnFrom(issue);
          if (path === '') write(issue);
          // If it cannot wait for its tool, that may yet be one that does not count bytes as the format says.
          else held.issue(issue.tool === undefined ? withFields(issue, {usualColumns: 'unknown'} as const) : issue);
          return true;
        }
        if (path !== '' || typeof value.message === 'string') return false;
        held.release(issue => withDefaults(issue, value));
        advice = new BiomeAdvice();
        const hasOnlyItsFields = Object.keys(value).every(key => DOCUMENT_FIELDS.includes(key));
        return hasOnlyItsFields && ('diagnostics' in value || isObject(value.source));
      },
      end: () => held.release(),
    };
  },
} satisfies JsonParser;

function isDiagnostic(value: JsonObject, path: string): boolean {
  if (typeof value.message !== 'string' || !Object.keys(value).every(key => FIELDS.has(key))) return false;
  if (path !== '') return path === 'diagnostics';
  return [value.location, value.code, value.source].some(isObject) || /^[A-Z]+$/.test(String(value.severity));
}

function toIssue(diagnostic: JsonObject): ParsedIssue {
  const {severity, source, code, original_output: original} = diagnostic;
  const {name: tool, url: home} = object(source);
  const {value: rule, url} = object(code);
  const place = toPlace(diagnostic);
  const related = objects(diagnostic.related_locations ?? diagnostic.relatedLocations).map(toPlace);
  const issue = withFields(place, {origin: diagnostic, severity: toSeverity(severity), rule, tool, url, related});
  const fix = {edits: objects(diagnostic.suggestions).map(toEdit), unsafe: null};

  // So lintpipe writes a diagnostic: it names the linter, but counts as the format says.
  const isConverted = tool !== undefined && home === undefined && severity !== undefined && original === undefined;
  return isConverted ? withFields(issue, {fix, columns: 'bytes', lineEnds: 'lf'} as const) : withFields(issue, {fix});
}

function toEdit({range, text = ''}: JsonObject): object {
  const {line, column, endLine = line, endColumn} = toRange(range);
  // With no end it is an insertion, and with no columns it replaces whole lines.
  const end = endColumn ?? (endLine === line ? column : undefined);
  if (column !== undefined) return {line, column, endLine, endColumn: end, text};
  if (endColumn !== undefined) return {line, column: 1, endLine, endColumn, text};
  return {line, column: 1, endLine: Number(endLine) + 1, endColumn: 1, text: text === '' ? '' : `${String(text)}\n`};
}

function toPlace({location, message}: JsonObject): ParsedIssue {
  return {file: object(location).path, ...toRange(object(location).range), message};
}

function toRange(range: unknown): {line: unknown; column: unknown; endLine: unknown; endColumn: unknown} {
  const {start, end} = object(range);
  return {
    line: object(start).line,
    column: object(start).column,
    endLine: object(end).line,
    endColumn: object(end).column,
  };
}

function withDefaults(issue: ParsedIssue, {source, severity}: JsonObject): ParsedIssue {
  const tool = issue.tool ?? object(source).name;
  return withFields(issue, {tool, severity: issue.severity ?? toSeverity(severity), usualColumns: 'bytes'} as const);
}

function toSeverity(value: unknown): unknown {
  if (typeof value === 'number') return SEVERITIES[value];
  return value === 'UNKNOWN_SEVERITY' ? undefined : value;
}
