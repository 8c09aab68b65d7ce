import type {Columns} from '../model/issue.js';
import type {JsonParser} from '../model/parser.js';
import {ruleInfoSharer} from '../model/rule-info.js';

const FIELDS = new Set([
  'file',
  'line',
  'column',
  'endLine',
  'endColumn',
  'severity',
  'message',
  'rule',
  'tool',
  'url',
  'evidence',
  'fix',
  'help',
  'related',
  'ruleInfo',
  'columns',
]);
const UNITS: readonly Columns[] = ['utf-16', 'code-points', 'bytes', 'display', 'characters'];

/**
 * lintpipe's own issues.
 * A logger's `{severity, message, time}` is none: other fields need a `file` and `line` beside them.
 */
export default {
  kind: 'json',
  create(output) {
    const share = ruleInfoSharer();
    return {
      record(value, path) {
        const {file, line, severity, message} = value;
        if (path !== '' || typeof message !== 'string') return false;
        const isOurs = Object.keys(value).every(key => FIELDS.has(key));
        const isIssue = isOurs
          ? severity !== undefined || file !== undefined
          : typeof file === 'string' && line !== undefined && severity !== undefined;
        if (!isIssue) return false;
        const {column, endLine, endColumn, rule, tool, url, evidence, fix, help, related} = value;
        // Whichever tool it names, its columns have been converted once already.
        const columns =
          value.columns === undefined ? 'utf-16' : (UNITS.find(unit => unit === value.columns) ?? 'unknown');
        output.issue({
          file,
          line,
          column,
          endLine,
          endColumn,
          severity,
          message,
          rule,
          tool,
          url,
          evidence,
          fix,
          help,
          related,
          ruleInfo: share(value.ruleInfo),
          columns,
          origin: value,
        });
        return true;
      },
    };
  },
} satisfies JsonParser;
