import type {JsonObject, JsonParser, ParsedIssue} from '../../model/parser.js';
import {isObject, object, objects, string} from '../../shapes/json.js';
import {isFault} from './diagnostics.js';
import {readWithSource} from './spans.js';

/** `{summary, diagnostics, command}` */
export const json: JsonParser = {
  kind: 'json',
  needs: [['summary', 'diagnostics']],
  lists: ['diagnostics'],
  create: output => ({
    record(value, path) {
      if (path === '') {
        const {errors, warnings, diagnosticsNotPrinted} = object(value.summary);
        if (diagnosticsNotPrinted === undefined || !Array.isArray(value.diagnostics)) return false;
        output.summary({errors: Number(errors), warnings: Number(warnings)});
        return true;
      }
      if (path !== 'diagnostics' || !('advices' in value) || !('severity' in value)) return false;
      const issue = Array.isArray(value.advices) ? read(value) : readWithSource(value);
      if (isFault(issue.rule, issue.severity)) output.incomplete(`"${String(issue.file)}: ${String(issue.message)}"`);
      else output.issue({...issue, origin: value});
      return true;
    },
  }),
};

function read({category: rule, severity, message, location, advices}: JsonObject): ParsedIssue {
  // The place of a fix's title is not that of the fix.
  const isPlaced = ({start, text}: JsonObject) => isObject(start) && !/^(?:Safe|Unsafe) fix: /.test(String(text));
  return {
    file: object(location).path,
    ...placeOf(object(location)),
    severity,
    message,
    rule,
    help: objects(advices)
      .filter(advice => !isPlaced(advice))
      .map(({text}) => string(text))
      .join('\n'),
    related: objects(advices)
      .filter(isPlaced)
      .map(advice => ({...placeOf(advice), message: advice.text})),
  };
}

function placeOf({start, end}: JsonObject): ParsedIssue {
  return {
    line: object(start).line,
    column: object(start).column,
    endLine: object(end).line,
    endColumn: object(end).column,
  };
}
