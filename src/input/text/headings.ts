import type {Row, TextParser} from '../../model/parser.js';
import {withFields} from '../../shapes/fields.js';
import type {Line} from '../lines/line.js';

export interface Heading {
  readonly text: string;
  readonly file: string;
  /** Its place among the lines, or Infinity for the one in force. */
  readonly index: number;
}

/** The last of the lines if it names a file, or else the heading in force. */
export function headingFor(
  parser: TextParser,
  lines: readonly Line[],
  inForce: string | undefined,
): Heading | undefined {
  const index = lastText(lines);
  const line = lines[index];
  const text = line?.text.trimEnd() ?? '';
  const file = line && parser.heading?.(text);
  if (line && file !== undefined && mayBeHeading(line)) return {text, file, index};
  const earlier = inForce === undefined ? undefined : parser.heading?.(inForce);
  return inForce === undefined || earlier === undefined ? undefined : {text: inForce, file: earlier, index: Infinity};
}

/** A heading may be a suspect on its own, as `file:1:2` is, or a path with the word `failed` in it. */
export function mayBeHeading(line: Line): boolean {
  if (/: |\s{2}|\|/.test(line.text.trim())) return line.meaning === 'unknown';
  return line.declared === null || line.meaning === 'suspect';
}

export function below(row: Row, parser: TextParser, file: string): Row {
  return parser.below?.(row, file) ?? withFields(row, {file});
}

export function lastText(lines: readonly Line[]): number {
  return lines.findLastIndex(line => !line.isBlank);
}
