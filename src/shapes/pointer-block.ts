import type {BlockParser} from '../model/format.js';
import type {Row} from '../model/parser.js';
import {type Conventions, converter, withFields} from './fields.js';
import {hasGutter, isDiffLine} from './gutter.js';
import {readSnippet} from './snippet.js';
import {POINTER} from './snippet-spans.js';

export interface PointerShape extends Conventions {
  /** The first line, with the groups `message`, `severity` and `rule`. */
  readonly head: RegExp;
  /** The last word on an issue. Returning nothing leaves the lines to the other formats. */
  readonly refine?: (row: Row) => Row | undefined;
}

const ADVICE = /^\s*(?:= )?(?:help|note|info|(?<== )(?:warning|tip)): /;
/** A message may have this many lines before its pointer. */
const MAX_HEAD = 12;
const ADVICE_INDENT = 'help: '.length;

/** A message, a line such as `--> file:1:2`, a code frame and advice, up to a blank line. */
export function pointerBlock(shape: PointerShape): BlockParser {
  const {head, refine} = shape;
  const convert = converter(shape);
  return {
    kind: 'block',
    starts: head,
    continues(line, earlier) {
      // An empty line within a note keeps the note's indent.
      if (line.trim() === '') return line.length >= ADVICE_INDENT;
      if (head.test(line)) return false;
      if (POINTER.test(line)) return true;
      if (!earlier.some(other => POINTER.test(other))) return earlier.length < MAX_HEAD && /^\s/.test(line);
      if (hasGutter(line) || isDiffLine(line) || line.startsWith('...')) return true;
      // Advice of several lines is indented to where its text starts.
      return ADVICE.test(line) || line.search(/\S/) >= ADVICE_INDENT;
    },
    read(lines) {
      const at = lines.findIndex(line => POINTER.test(line));
      if (at === -1) return undefined;
      const {severity, rule, message} = head.exec(lines[0] ?? '')?.groups ?? {};
      const whole = [message, ...lines.slice(1, at)].map(line => line?.trim()).join('\n');
      const row = withFields(readSnippet(lines.slice(at)), {severity, rule, message: whole});
      const converted = convert ? convert(row) : row;
      const issue = refine ? refine(converted) : converted;
      return issue && {issues: [issue]};
    },
  };
}
