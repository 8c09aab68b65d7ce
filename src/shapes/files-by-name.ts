import type {Counts} from '../model/format.js';
import type {JsonObject, JsonParser, ParsedIssue, ParserOutput} from '../model/parser.js';
import {object, objects} from './json.js';

export interface FilesByNameShape {
  /** The member of `totals` that only this tool has. */
  readonly total: string;
  readonly issue: (message: JsonObject, file: string) => ParsedIssue;
  /** Reads what else the report holds, and returns its counts. */
  readonly document: (document: JsonObject, output: ParserOutput) => Counts;
}

/** `{totals, files: {name: {messages}}}`, as PHP's tools write it. With no file, `files` may be an empty array. */
export function filesByName({total, issue, document}: FilesByNameShape): JsonParser {
  return {
    kind: 'json',
    needs: [['totals', 'files']],
    create: output => ({
      record(value, path) {
        if (path !== '' || !(total in object(value.totals)) || !('files' in value)) return false;
        for (const [file, result] of Object.entries(object(value.files))) {
          output.linted(file);
          for (const message of objects(object(result).messages))
            output.issue({...issue(message, file), origin: message});
        }
        output.summary(document(value, output));
        return true;
      },
    }),
  };
}
