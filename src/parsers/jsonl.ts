import type {JsonParser} from '../model/parser.js';

const FIELDS = new Set([
  'file', 'line', 'column', 'endLine', 'endColumn', 'severity', 'message',
  'rule', 'tool', 'url', 'evidence', 'fix', 'help', 'related',
]);

/** lintpipe's own issues. A logger's `{severity, message, time}` is none: other fields need a `file` and `line` beside them. */
export default {
  kind: 'json',
  create: output => ({
    record(value, path) {
      const {file, line, severity, message} = value;
      if (path !== '' || typeof message !== 'string') return false;
      const isOurs = Object.keys(value).every(key => FIELDS.has(key));
      if (isOurs ? severity === undefined && file === undefined : typeof file !== 'string' || line === undefined || severity === undefined) return false;
      output.issue(isOurs ? value : {...value, source: undefined, strict: undefined, unfinished: undefined});
      return true;
    },
  }),
} satisfies JsonParser;
