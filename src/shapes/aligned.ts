import type {Row, TextParser} from '../model/parser.js';
import {endsWithRule, pathHeading, takeLastColumn} from './columns.js';
import {followOpen} from './follow.js';
import {needing} from './needs.js';
import {severityOfSymbol} from './symbols.js';

export interface AlignedShape extends Pick<TextParser, 'detect' | 'heading' | 'follow'> {
  /** The columns before the message, with the groups `line`, `column`, and `severity` or `symbol`. */
  readonly start: RegExp;
  /** What the last column must look like to be the rule. */
  readonly rule?: RegExp;
  /** The last word on a row. Returning nothing leaves the line to the other formats. */
  readonly refine?: (row: Row) => Row | undefined;
}

/** The start that most such formats share: `  1:2  error  `. */
export const POSITION_AND_WORD = /^\s*(?<line>\d{1,10}):(?<column>\d{1,10})\s+(?<severity>error|warning|info)(?:\s+|$)/;

/**
 * A file, then rows in aligned columns with the rule last. Unless `follow` says otherwise, a message of several lines
 * has the rule after its last.
 */
export function alignedRows({start, rule, detect, heading = pathHeading, follow, refine}: AlignedShape): TextParser {
  return needing(
    {pattern: start},
    {
      kind: 'text',
      detect,
      heading,
      parse(text) {
        const match = start.exec(text);
        if (!match) return undefined;
        const {line, column, symbol, severity = severityOfSymbol(symbol)} = match.groups ?? {};
        const {message, marker} = takeLastColumn(text.slice(match[0].length), rule);
        const row = {line, column, severity, message, rule: marker, open: !follow && marker === undefined};
        return refine ? refine(row) : row;
      },
      closes: endsWithRule,
      follow: follow ?? followOpen,
    },
  );
}
