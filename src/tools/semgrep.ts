import type {JsonObject, ParserOutput} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {hasFlag} from '../shapes/flags.js';
import {object, objects, string} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {caps, SKIP_LINES} from './semgrep/skips.js';
import {findings} from './semgrep-text.js';

const json = records({
  list: 'results',
  has: ['check_id', 'path', 'start', 'extra'],
  documentHas: ['errors', 'paths'],
  severities: {LOW: 'info', MEDIUM: 'warning', INVENTORY: 'info', EXPERIMENT: 'info'},
  fields: {
    file: 'path',
    line: 'start.line',
    column: 'start.col',
    endLine: 'end.line',
    endColumn: 'end.col',
    severity: 'extra.severity',
    message: 'extra.message',
    rule: 'check_id',
    url: 'extra.metadata.source',
    fix: ({start, end, extra}) => ({range: [object(start).offset, object(end).offset], text: object(extra).fix}),
  },
  refine: (issue, {extra}) => (object(extra).is_ignored === true ? undefined : issue),
  document({errors, paths}, output) {
    for (const error of objects(errors)) readError(error, output);
    const {scanned} = object(paths);
    for (const file of Array.isArray(scanned) ? scanned : []) output.linted(String(file));
    return undefined;
  },
});

export default {
  name: 'semgrep',
  aliases: ['semgrep oss'],
  commands: ['semgrep', 'opengrep'],
  recorded: '1.190.0',
  formats: [
    {name: 'semgrep', parser: findings, description: 'semgrep'},
    {name: 'semgrep-json', parser: json, description: 'semgrep --json'},
  ],
  lines: () => ({
    banner: [
      /[┌└]─+[┐┘]$/,
      /│ Scan (?:Status|Summary) │$/,
      /Scanning \d+ files? (?:tracked by git |\(only git-tracked\) )?with\b/,
      /Language +Rules +Files +Origin +Rules$/,
      /─+ +─+$/,
      /• For a detailed list of skipped files and lines, /,
      /✅ (?:CI s|S)can completed successfully\.$/,
      /• (?:Rules run|Targets scanned|Parsed lines|Scan skipped): /,
      /• (?:No ignore information available|Scan was limited to files tracked by git)$/,
    ],
    summary: [
      /│ (?<total>\d+) (?:Blocking |Non-blocking )?Code Findings? │$/,
      /• Findings: (?<total>\d+) \(\d+ blocking\)$/,
      /Ran \d+ rules? on \d+ files?: (?<total>\d+) findings?\.$/,
    ],
    cut: SKIP_LINES,
    crash: [/semgrep error: /, /\[ERROR\] (?:invalid configuration file found|Invalid scanning root)/],
  }),
  caps,
  warningLimit: ({args}) => (hasFlag(args, '--error') ? 'any' : undefined),
  columns: 'bytes',
  lineEnds: 'lf',
} satisfies Tool;

/** It only warns of a file that it could parse in part or ran out of time on, and scans the rest. */
function readError({level, path, message, long_msg: long, type}: JsonObject, output: ParserOutput): void {
  const text = string(message) ?? string(long) ?? JSON.stringify(type);
  if (level === 'warn' || level === 'info') output.issue({file: path, severity: level, message: text});
  else output.incomplete(text);
}
