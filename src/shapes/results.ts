import type {IssueDraft} from '../model/issue.js';
import type {JsonObject, JsonParser, ParserOutput} from '../model/parser.js';
import {Held} from './held.js';
import {isObject, object, string} from './json.js';
import {takeMarkers} from './markers.js';

/** `[{filePath, messages}]`, bare or as `{results, metadata}`. By hand, as it is the largest input in practice. */
export const results: JsonParser = {
  kind: 'json',
  lists: ['results'],
  create(output) {
    // The rules' links come after the results.
    const held = new Held(output);
    return {
      record(value, path) {
        if (typeof value.filePath === 'string' && Array.isArray(value.messages)) {
          readResult(value, value.messages, path === 'results' ? held : output);
          if (!value.messages.some(isIgnoredNotice)) output.linted(value.filePath);
          const {errorCount: errors} = value;
          if (typeof errors === 'number' && errors > value.messages.length) {
            output.incomplete(`it counts ${errors} errors in ${value.filePath}, and lists ${value.messages.length}`);
          }
          return true;
        }
        if (path !== '' || !Array.isArray(value.results)) return false;
        const rules = object(object(value.metadata).rulesMeta);
        held.release(issue => ({...issue, url: object(object(rules[String(issue.rule)]).docs).url}));
        if (Array.isArray(value.errors) && value.errors.length > 0) return false;
        return 'metadata' in value || 'errorCount' in value || Object.keys(value).length === 1;
      },
      end: () => held.release(),
    };
  },
};

function readResult(result: JsonObject, messages: readonly unknown[], output: Pick<ParserOutput, 'issue'>): void {
  const file = result.filePath;
  // After --fix, the messages are about `output`.
  const source = string(result.output ?? result.source);
  for (const item of messages) {
    const fields: JsonObject = isObject(item) ? item : {message: item};
    const {line, column, endLine, endColumn, message, ruleId: rule, fix} = fields;
    const severity = fields.fatal === true ? 'error' : fields.severity;
    const issue = {file, line, column, endLine, endColumn, severity, message, rule, fix, source, origin: fields};
    output.issue(severity === undefined && typeof rule === 'string' ? {...issue, ...reread(message, rule)} : issue);
  }
}

/** A file that was named and then passed over is listed too. */
function isIgnoredNotice(item: unknown): boolean {
  return isObject(item) && !item.ruleId && typeof item.message === 'string' && item.message.startsWith('File ignored');
}

/** A converter from text may take all from a row's first bracket to its last for the rule, as in `no-var) (warning`. */
function reread(message: unknown, ruleId: string): IssueDraft | undefined {
  if (typeof message !== 'string' || !ruleId.includes(' (')) return undefined;
  return takeMarkers(`${message} (${ruleId})`);
}
