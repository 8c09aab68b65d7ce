import type {JsonObject, JsonParser, ParsedIssue} from '../model/parser.js';
import {Held} from '../shapes/held.js';
import {isObject, object, objects} from '../shapes/json.js';

const FIELDS = new Set(['message', 'location', 'severity', 'source', 'code', 'suggestions', 'original_output', 'originalOutput', 'related_locations', 'relatedLocations']);
// Protocol buffers may write an enum as its number.
const SEVERITIES = [undefined, 'error', 'warning', 'info'];

/** reviewdog's `{source, severity, diagnostics}`, and its diagnostics one a line. */
export default {
  kind: 'json',
  lists: ['diagnostics'],
  create(output) {
    // The tool and the default severity may come after the diagnostics.
    const held = new Held(output);
    return {
      record(value, path, parent) {
        if (isDiagnostic(value, path)) {
          (path === '' ? output : held).issue(withDefaults(toIssue(value), parent));
          return true;
        }
        if (path !== '' || typeof value.message === 'string') return false;
        held.release(issue => withDefaults(issue, value));
        return Object.keys(value).every(key => ['source', 'severity', 'diagnostics'].includes(key)) && ('diagnostics' in value || isObject(value.source));
      },
      end: () => held.release(),
    };
  },
} satisfies JsonParser;

function isDiagnostic(value: JsonObject, path: string): boolean {
  if (typeof value.message !== 'string' || !Object.keys(value).every(key => FIELDS.has(key))) return false;
  return path === 'diagnostics' || (path === '' && ([value.location, value.code, value.source].some(isObject) || /^[A-Z]+$/.test(String(value.severity))));
}

function toIssue(diagnostic: JsonObject): ParsedIssue {
  const {severity, source, code, suggestions} = diagnostic;
  const edits = objects(suggestions).map(({range, text = ''}) => {
    const {line, column, endLine = line, endColumn = column} = toRange(range);
    // With no columns, a suggestion replaces whole lines.
    if (column === undefined) return {line, column: 1, endLine: Number(endLine) + 1, endColumn: 1, text: text === '' ? '' : `${String(text)}\n`};
    return {line, column, endLine, endColumn, text};
  });
  const {name: tool} = object(source);
  const {value: rule, url} = object(code);
  const related = objects(diagnostic.related_locations ?? diagnostic.relatedLocations).map(toPlace);
  return {...toPlace(diagnostic), severity: toSeverity(severity), rule, tool, url, fix: {edits}, related};
}

function toPlace({location, message}: JsonObject): ParsedIssue {
  return {file: object(location).path, ...toRange(object(location).range), message};
}

function toRange(range: unknown): {line: unknown; column: unknown; endLine: unknown; endColumn: unknown} {
  const {start, end} = object(range);
  return {line: object(start).line, column: object(start).column, endLine: object(end).line, endColumn: object(end).column};
}

function withDefaults(issue: ParsedIssue, {source, severity}: JsonObject): ParsedIssue {
  const tool = issue.tool ?? object(source).name;
  return {...issue, tool, severity: issue.severity ?? toSeverity(severity), bytes: {}};
}

function toSeverity(value: unknown): unknown {
  if (typeof value === 'number') return SEVERITIES[value];
  return value === 'UNKNOWN_SEVERITY' ? undefined : value;
}
