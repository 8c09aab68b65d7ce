import type {Fix} from '../../model/issue.js';
import type {JsonObject, JsonParser, ParsedIssue, ParserOutput} from '../../model/parser.js';
import {object, objects, string} from '../../shapes/json.js';

/** `-fdiagnostics-format=json`, which gcc has from version 9 to 15. */
export const gccJson: JsonParser = {
  kind: 'json',
  needs: [['kind', 'locations', 'children']],
  create: output => ({
    record(value, path) {
      const isOwn = typeof value.kind === 'string' && Array.isArray(value.locations) && Array.isArray(value.children);
      if (path !== '' || !isOwn) return false;
      readGroup(value, output);
      return true;
    },
  }),
};

/** The children are not all notes: a later error of the same group is listed there too, before its own notes. */
function readGroup(first: JsonObject, output: ParserOutput): void {
  const groups: [JsonObject, ...JsonObject[]][] = [[first]];
  for (const child of objects(first.children)) {
    if (child.kind === 'note') groups.at(-1)?.push(child);
    else groups.push([child]);
  }
  for (const [diagnostic, ...notes] of groups) {
    const issue = toDraft(diagnostic, notes);
    if (issue.file === undefined && String(diagnostic.kind).includes('error'))
      output.incomplete(`"${String(issue.message)}"`);
    else output.issue(issue);
  }
}

function toDraft(diagnostic: JsonObject, notes: readonly JsonObject[]): ParsedIssue {
  const {kind, message, option, option_url: url} = diagnostic;
  const [own, ...others] = objects(diagnostic.locations);
  const place = placeOf(own);
  return {
    ...place,
    origin: diagnostic,
    columns: 'bytes',
    severity: kind,
    message,
    rule: option === '-Werror' ? undefined : string(option)?.replace('-Werror=', '-W'),
    url,
    help: own?.label,
    related: [
      ...others.map(other => ({...placeOf(other), message: other.label})),
      ...notes.map(note => ({...placeOf(objects(note.locations)[0]), message: note.message})),
      ...objects(diagnostic.path).map(step => ({...placeOf({caret: step.location}), message: step.description})),
    ],
    fix: fixOf([diagnostic, ...notes], place.file),
    unfinished: kind === 'fatal error' ? 'file' : undefined,
  };
}

function placeOf(location: JsonObject = {}): ParsedIssue {
  const caret = object(location.caret);
  const finish = object(location.finish);
  return {
    file: caret.file,
    line: caret.line,
    column: byteOf(caret),
    endLine: finish.line,
    endColumn: byteOf(finish) + 1,
  };
}

/** Before gcc 11, `column` itself counts bytes. */
function byteOf(position: JsonObject): number {
  return Number(position['byte-column'] ?? position.column);
}

/** gcc never applies its hints, many of which are guesses. Those of several notes are alternatives. */
function fixOf(diagnostics: readonly JsonObject[], file: unknown): Fix | undefined {
  const hints = diagnostics.map(({fixits}) => objects(fixits)).find(list => list.length > 0);
  if (!hints?.every(({start}) => object(start).file === file)) return undefined;
  const edits = hints.map(hint => {
    const [start, next] = [object(hint.start), object(hint.next)];
    const text = String(hint.string);
    return {line: Number(start.line), column: byteOf(start), endLine: Number(next.line), endColumn: byteOf(next), text};
  });
  return {edits, unsafe: true};
}
