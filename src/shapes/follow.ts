import type {Followed, Row} from '../model/parser.js';
import {withFields} from './fields.js';
import {hasGutter, numberInGutter, withoutGutter} from './gutter.js';

/** For formats that print a message of several lines as it is: it goes on up to a blank line. */
export function followMessage(row: Row, lines: readonly string[]): Followed {
  return extend(row, lines, line => line.trim() !== '' && !hasGutter(line));
}

/** The same, unless the row has ended with its format's closing marker. */
export function followOpen(row: Row, lines: readonly string[]): Followed {
  return row.open ? followMessage(row, lines) : {row, taken: 0};
}

/** For formats that indent the later lines of a message. */
export function followIndented(row: Row, lines: readonly string[]): Followed {
  return extend(row, lines, line => /^\s+\S/.test(line));
}

/** Takes a code frame, with a gutter (`12 | code`) or without (the code, then carets). Its line is the evidence. */
export function followFrame(row: Row, lines: readonly string[]): Followed {
  const [source, carets = '', hint = ''] = lines;
  if (source === undefined) return {row, taken: 0};
  if (!hasGutter(source)) {
    if (!isCaretLine(carets)) return {row, taken: 0};
    // A suggested replacement may stand below the carets.
    return {row: withFields(row, {evidence: source}), taken: /^\s+\S+$/.test(hint) ? 3 : 2};
  }
  const frame = leading(lines, hasGutter);
  const flagged = frame.find(line => numberInGutter(line) === String(row.line));
  const evidence = flagged && (withoutGutter(flagged) || undefined);
  return {row: withFields(row, {evidence}), taken: frame.length};
}

/** Each takes its lines after those of the one before. */
export function inTurn(...steps: readonly (typeof followFrame)[]): typeof followFrame {
  return (row, lines) =>
    steps.reduce<Followed>(
      (done, step) => {
        const next = step(done.row, lines.slice(done.taken));
        return {row: next.row, taken: done.taken + next.taken};
      },
      {row, taken: 0},
    );
}

/** The underline of a code frame that has no gutter. */
export function isCaretLine(line: string): boolean {
  return /^[~^][ ~^]*(?:\.\.\.)?$/.test(line.trim());
}

/** The lines up to the first that fails the test. */
export function leading(lines: readonly string[], test: (line: string) => boolean): readonly string[] {
  const end = lines.findIndex(line => !test(line));
  return end === -1 ? lines : lines.slice(0, end);
}

function extend(row: Row, lines: readonly string[], continues: (line: string) => boolean): Followed {
  const more = leading(lines, continues);
  return {row: more.length === 0 ? row : {...row, message: [row.message, ...more].join('\n')}, taken: more.length};
}
