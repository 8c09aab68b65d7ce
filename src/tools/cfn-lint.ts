import type {BlockParser} from '../model/format.js';
import type {Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';

const HEAD = /^(?<rule>(?<severity>[EWI])\d{4}) (?<message>.*)/;
const PLACE = /^(?<file>\S.*):(?<line>\d+):(?<column>\d+)$/;

/** `E3002 message`, and `file:1:2` below it. */
const blocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues: (line, earlier) => earlier.length === 1 && PLACE.test(line),
  read([head = '', place]) {
    if (place === undefined) return undefined;
    return {issues: [placed({...HEAD.exec(head)?.groups, ...PLACE.exec(place)?.groups})]};
  },
};

const parseable = sentence({
  pattern: sequence(
    /^(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+):(?<column>\d+):(?<endLine>\d+):/,
    /(?<endColumn>\d+):(?<rule>(?<severity>[EWI])\d{4}):(?<message>.*)/,
  ),
  refine: placed,
});

const json = records({
  has: ['Filename', 'Level', 'Location', 'Rule'],
  severities: {Informational: 'info'},
  fields: {
    file: 'Filename',
    line: 'Location.Start.LineNumber',
    column: 'Location.Start.ColumnNumber',
    endLine: 'Location.End.LineNumber',
    endColumn: 'Location.End.ColumnNumber',
    severity: 'Level',
    message: 'Message',
    rule: 'Rule.Id',
    help: 'Rule.Description',
    url: 'Rule.Source',
  },
  refine: placed,
});

export default {
  name: 'cfn-lint',
  recorded: '1.64.0',
  formats: [
    {name: 'cfn-lint', parser: blocks, description: 'cfn-lint'},
    {name: 'cfn-lint', parser: parseable, description: 'cfn-lint -f parseable'},
    {name: 'cfn-lint-json', parser: json, description: 'cfn-lint -f json'},
  ],
  // Errors, warnings and notes have the bits 2, 4 and 8.
  findingsExit: status => status < 16 && status % 2 === 0,
  strict: true,
  syntaxErrors: [{rule: /^E0000$/}],
  skippedFile: [{rule: /^E000[01]$/}],
  stopped: [{rule: /^E000[23]$/}],
  columns: 'code-points',
} satisfies Tool;

/** A fault in its options is at `None:1:1`. */
function placed(found: Row): Row {
  return found.file === 'None' || found.file === undefined ? {...found, file: undefined, line: undefined} : found;
}
