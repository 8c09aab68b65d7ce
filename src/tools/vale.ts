import type {JsonObject, JsonParser, ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {alignedRows} from '../shapes/aligned.js';
import {leading} from '../shapes/follow.js';
import {firstMember, object, objects} from '../shapes/json.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';
import {emptyObject} from './go-vet.js';
import {caps} from './vale/caps.js';

/** A file, then ` 1:2  warning  message  Style.Rule`. The message wraps in its column, below the rule's line. */
const rows = alignedRows({
  start: /^ (?<line>\d{1,10}):(?<column>\d{1,10}) +(?<severity>error|warning|suggestion) +/,
  rule: /^[\w-]+(?:\.[\w-]+)+$/,
  refine: found => (found.rule === undefined ? undefined : found),
  follow(found, lines) {
    const more = leading(lines, line => /^ {10,}\S/.test(line)).map(line => line.trim());
    return {row: {...found, message: [found.message, ...more].join(' ')}, taken: more.length};
  },
});

/** `file:1:2:Style.Rule:message`, with no severity. */
const line = sentence({
  pattern: sequence(
    /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+):(?<column>\d+):/,
    /(?<rule>[A-Za-z][\w-]*(?:\.[\w-]+)+):(?<message>\S.*)/,
  ),
});

const isAlerts = (list: unknown) => Array.isArray(list) && 'Check' in object(list[0]) && 'Span' in object(list[0]);

/** `{file: [alert]}` */
const json: JsonParser = {
  kind: 'json',
  create: output => ({
    record(value, path) {
      if (path !== '' || !isAlerts(firstMember(value))) return false;
      const files = Object.entries(value);
      if (!files.every(([, list]) => isAlerts(list))) return false;
      for (const [file, alerts] of files) for (const alert of objects(alerts)) output.issue(toIssue(file, alert));
      return true;
    },
  }),
};

export default {
  name: 'vale',
  recorded: '3.21.0',
  formats: [
    {name: 'vale', parser: rows, rank: 'marked', description: 'Vale'},
    {name: 'vale', parser: line, description: 'vale --output line'},
    {name: 'vale-json', parser: json, description: 'vale --output JSON'},
    {name: 'vale-json', parser: emptyObject, onlyNamed: true, description: 'vale --output JSON'},
  ],
  lines: () => ({
    summary: [
      /[✖✔] (?<errors>\d+) errors?, (?<warnings>\d+) warnings? and \d+ suggestions? in (?:\d+ files?|stdin)\.$/,
    ],
    crash: [/E[12]\d\d (?:\[.*\] Runtime error|Invalid value )/, /Execution stopped with code \d+\.$/],
  }),
  caps,
  columns: 'code-points',
} satisfies Tool;

function toIssue(file: string, alert: JsonObject): ParsedIssue {
  const {
    Line: line,
    Span: span,
    Severity: severity,
    Message: message,
    Check: rule,
    Link: url,
    Description: help,
  } = alert;
  const [column, last] = Array.isArray(span) ? span.map(Number) : [];
  return {
    file,
    line,
    column,
    endLine: line,
    endColumn: Number(last) + 1,
    severity,
    message,
    rule,
    url,
    help,
    origin: alert,
  };
}
