import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {object, objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';

const PLACE = /^In file: (?<file>.+):(?<line>\d+)$/;
const MESSAGE = /^(?:\[(?<rule>\w+)\] )?(?<message>.+?)(?: \(not autocorrected\))?$/;
/** A blank line, a message and its place. */
const LINES_PER_OFFENSE = 3;

/** A message has no mark and stands above its place, so the report is read as a whole, from its first line on. */
const multiline: BlockParser = {
  kind: 'block',
  starts: /^Linting (?:and autocorrecting )?\d+ files with \d+ linters(?: \(\d+ autocorrectable\))?\.\.\.$/,
  continues(line, earlier) {
    const position = (earlier.length - 1) % LINES_PER_OFFENSE;
    if (position === 0) return line === '';
    return position === 1 ? line !== '' : PLACE.test(line);
  },
  read(lines) {
    const issues: ParsedIssue[] = [];
    for (let end = LINES_PER_OFFENSE; end < lines.length; end += LINES_PER_OFFENSE) {
      issues.push({...MESSAGE.exec(lines[end - 1] ?? '')?.groups, ...PLACE.exec(lines[end] ?? '')?.groups});
    }
    return {issues, taken: 1 + issues.length * LINES_PER_OFFENSE};
  },
};

const json = records({
  list: 'files',
  has: ['path', 'offenses'],
  confirms: ({offenses}) => objects(offenses).every(offense => 'linter' in offense),
  documentHas: ({metadata}) => 'erb_lint_version' in object(metadata),
  each: 'offenses',
  firstColumn: 0,
  fields: {
    file: '../path',
    line: 'location.start_line',
    column: 'location.start_column',
    endLine: 'location.last_line',
    endColumn: 'location.last_column',
    message: 'message',
    rule: 'linter',
  },
  document: ({summary}) => ({total: Number(object(summary).offenses)}),
});

export default {
  name: 'erb_lint',
  commands: ['erb_lint', 'erblint'],
  recorded: '0.9.0',
  formats: [
    {name: 'erb_lint', parser: multiline, description: 'erb_lint'},
    {name: 'erb_lint-json', parser: json, description: 'erb_lint --format json'},
  ],
  lines: () => ({
    clean: [/(?:No errors were found|\d+ error\(s\) corrected) in ERB files$/],
    summary: [/(?<total>\d+) error\(s\) were found in ERB files$/],
    aside: [/\S+\.yml not found: using default config$/],
    // It goes on with the other files, and may then say that there were no errors.
    crash: [/Exception occurred when processing: /],
  }),
  columns: 'code-points',
} satisfies Tool;
