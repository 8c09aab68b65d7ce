import type {IssueDraft} from '../model/issue.js';
import type {JsonObject, JsonParser} from '../model/parser.js';
import {isObject, object, objects, string} from '../shapes/json.js';
import {withoutTraitContext} from '../shapes/trait-context.js';

const SEVERITIES: Readonly<Record<string, string>> = {info: 'info', minor: 'warning'};

/** Code Climate's issues, and GitLab's Code Quality report, which is a subset of them. `major` and above are errors. */
export default {
  kind: 'json',
  create: output => ({
    record(value) {
      const {description, location, check_name: rule, engine_name: tool, severity} = value;
      if (typeof description !== 'string' || !isObject(location) || !(rule !== undefined || 'fingerprint' in value))
        return false;
      const {file, line, column, endLine, endColumn} = toPlace(location);
      const named = withoutTraitContext(file);
      output.issue({
        file: named.file,
        uncorrectedFile: named.uncorrectedFile,
        line,
        column,
        endLine,
        endColumn,
        severity: SEVERITIES[string(severity)?.toLowerCase() ?? ''],
        message: description,
        rule,
        tool,
        origin: value,
        related: objects(value.other_locations).map(toPlace),
      });
      return true;
    },
  }),
} satisfies JsonParser;

function toPlace({path, lines, positions}: JsonObject): IssueDraft {
  const {begin, end} = object(positions);
  return {
    file: path,
    line: object(lines).begin ?? object(begin).line,
    column: object(begin).column,
    endLine: object(lines).end ?? object(end).line,
    endColumn: object(end).column,
  };
}
