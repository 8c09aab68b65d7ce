import {withoutFrame} from '../../src/text/incidental.js';
import {plain} from '../../src/text/plain.js';

/** `3 | code`, `> 3 │ code` and `3 3 │ code`, or a suggested change such as `3 + code`. */
const NUMBERED_CODE = /^(?:> *)?(?:\d+ +){1,2}[|│+~-](?:\s|$)/;
/** `| ^^^`, or a line that Ruff would remove. These may be a table or a list, unless there is numbered code too. */
const UNNUMBERED_CODE = /^[|│-](?:\s|$)/;
const UNDERLINE = /^[-^~ ]*$/;
/** A pair of typographic quotes, as gcc puts around every name. A lone one may be what the finding is about. */
const QUOTED = /‘([^‘’]*)’/g;

/** A message or advice on one line, without the code that it draws. The first line of a message is never code. */
export function prose(text: string, kind: 'message' | 'advice' = 'message'): string {
  const sentences = text.includes('\n') ? withoutCode(text.trim().split('\n'), kind) : withoutFrame(text).trim();
  return sentences.replaceAll(QUOTED, "'$1'");
}

function withoutCode(untrimmed: readonly string[], kind: 'message' | 'advice'): string {
  const lines = untrimmed.map(line => line.trim());
  const hasFrame = lines.some(line => NUMBERED_CODE.test(line));
  const isCode = (line: string) =>
    NUMBERED_CODE.test(line) || UNDERLINE.test(line) || (hasFrame && UNNUMBERED_CODE.test(line));
  const kept = lines.filter((line, index) => (index === 0 && kind === 'message') || !isCode(line));
  // A line with a label, such as `note:`, starts a new remark. Others go on with a sentence.
  return kept
    .join('\n')
    .replaceAll(/(?<![.:;])\n(?=[a-z]+: )/g, '; ')
    .replaceAll('\n', ' ');
}

/** One line of printable ASCII. Any other character is escaped as in JavaScript, so that a name can be found again. */
export function asciiLine(text: string): string {
  return plain(text).replaceAll(/[^ -~]/gu, character => {
    const hex = (character.codePointAt(0) as number).toString(16);
    return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
  });
}
