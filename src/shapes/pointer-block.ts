import type {BlockParser} from '../model/format.js';
import type {Row} from '../model/parser.js';
import {type Conventions, converter} from './fields.js';
import type {Groups} from './row.js';

export interface PointerShape extends Conventions {
  /** The first line, with the groups `message`, `severity` and `rule`. */
  readonly head: RegExp;
  /** The line that gives the place, with the groups `file`, `line` and `column`. Later ones are related places. */
  readonly pointer?: RegExp;
  /** Only blocks about these files are of this format. */
  readonly files?: RegExp;
  /** The last word on an issue. Returning nothing leaves the lines to the other formats. */
  readonly refine?: (row: Row, lines: readonly string[]) => Row | undefined;
}

const ARROW = /^\s*(?:-->|:::) (?<file>.+?):(?<line>\d{1,10})(?::(?<column>\d{1,10}))?\s*$/;
const FRAME = /^\s*(?:(\d+) +)?[|│](?: (.*))?$|^\s*\d+ +[-+~](?: |$)|^\.\.\./;
const ADVICE = /^\s*(?:= )?((?:help|note|hint|info|(?<== )warning): .*)/;
/** A message may have this many lines before its pointer. */
const MAX_HEAD = 12;
const ADVICE_INDENT = 'help: '.length;

/** A message, a line such as `--> file:1:2`, a code frame and advice, up to a blank line. */
export function pointerBlock(shape: PointerShape): BlockParser {
  const {head, pointer = ARROW, files, refine} = shape;
  const convert = converter(shape);
  return {
    kind: 'block',
    starts: line => head.test(line),
    continues(line, earlier) {
      // An empty line within a note keeps the note's indent.
      if (line.trim() === '') return line.length >= ADVICE_INDENT;
      if (head.test(line)) return false;
      if (pointer.test(line)) return true;
      if (!earlier.some(other => pointer.test(other))) return earlier.length < MAX_HEAD && /^\s/.test(line);
      // Advice of several lines is indented to where its text starts.
      return FRAME.test(line) || ADVICE.test(line) || line.search(/\S/) >= ADVICE_INDENT;
    },
    read(lines) {
      const at = lines.findIndex(line => pointer.test(line));
      const place = pointer.exec(lines[at] ?? '')?.groups;
      if (!place || files?.test(place.file ?? '') === false) return undefined;
      const {severity, rule, message} = head.exec(lines[0] ?? '')?.groups ?? {};
      const whole = [message, ...lines.slice(1, at)].map(line => line?.trim()).join('\n');
      const row = {...place, severity, rule, message: whole, ...readBody(lines.slice(at + 1), place, pointer)};
      const converted = convert ? convert(row) : row;
      const issue = refine ? refine(converted, lines) : converted;
      return issue && {issues: [issue]};
    },
  };
}

function readBody(body: readonly string[], place: Groups, pointer: RegExp): Row {
  const help: string[] = [];
  const related: Groups[] = [];
  let evidence: string | undefined;
  for (const [index, line] of body.entries()) {
    const other = pointer.exec(line)?.groups;
    const frame = FRAME.exec(line);
    if (other) related.push({...other, message: ADVICE.exec(body[index - 1] ?? '')?.[1]});
    else if (!frame) help.push(ADVICE.exec(line)?.[1] ?? line.trim());
    else if (frame[1] === place.line) evidence ??= frame[2];
  }
  return {evidence, help: help.join('\n'), related};
}
