import type {Tool} from '../model/tool.js';
import {pathHeading} from '../shapes/columns.js';
import {takeRule} from '../shapes/markers.js';
import {needing} from '../shapes/needs.js';
import {records} from '../shapes/records.js';

const ROW = /^ {6}L(\d{1,10}) \|(.*)(?:\r?\n( *)\^ ([^]*))?/;

/** A file, then `L1 |source` and `^ message (rule)` for each issue. The text does not tell warnings from errors. */
const rows = needing(
  {pattern: ROW},
  {
    kind: 'text',
    heading: pathHeading,
    parse(text) {
      const [, line, source = '', gap, rest] = ROW.exec(text) ?? [];
      if (line === undefined) return undefined;
      if (gap === undefined || rest === undefined) return {line, message: source, open: true};
      const {message, marker: rule} = takeRule(rest.trimEnd());
      // It shows only a part of a long line.
      const column = source.startsWith('...') ? undefined : columnOf(source, gap.length - `L${line} |`.length);
      return {line, column, message, rule};
    },
    closes: line => takeRule(line.trimEnd()).marker !== undefined,
  },
);

const json = records({
  has: ['file', 'messages', 'time'],
  each: 'messages',
  fields: {
    file: '../file',
    line: 'line',
    column: 'col',
    severity: 'type',
    message: 'message',
    rule: 'rule.id',
    url: 'rule.link',
    evidence: 'evidence',
    help: 'rule.description',
  },
});

export default {
  name: 'htmlhint',
  recorded: '1.9.2',
  formats: [
    {name: 'htmlhint', parser: rows, rank: 'marked', description: "HTMLHint's default"},
    {name: 'htmlhint-json', parser: json, description: 'htmlhint -f json'},
  ],
  lines: () => ({
    banner: [/Config loaded: \S/],
    clean: [/Scanned \d+ files, no errors found /],
    summary: [/Scanned \d+ files, found (?<total>\d+) errors in \d+ files /],
  }),
  strict: true,
} satisfies Tool;

/** It moves its caret on by one for each UTF-16 unit beyond Latin-1. */
function columnOf(source: string, offset: number): number {
  let column = 1;
  for (let left = offset; left > 0; column++) left -= source.charCodeAt(column - 1) > 0xff ? 2 : 1;
  return column;
}
