import path from 'node:path';
import type {ToolStart} from '../model/caps.js';
import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {flagValue, hasFlag} from '../shapes/flags.js';
import {object} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {row} from '../shapes/row.js';
import {readToml} from '../workspace/read-data.js';
import {goRows} from './go.js';

const HEAD = /^ {2}(?<symbol>[✘⚠]) {2}(?<url>https:\/\/revive\.run\/r#(?<rule>[\w-]*)) +(?<message>.*)/;
const PLACE = /^ {2}(?<file>\S.*):(?<line>\d+):(?<column>\d+) *$/;

const friendly: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues: (line, earlier) => earlier.length === 1 && PLACE.test(line),
  read([head = '', place]) {
    const {symbol, ...found} = HEAD.exec(head.trimEnd())?.groups ?? {};
    if (place === undefined) return undefined;
    return {issues: [{...found, ...PLACE.exec(place)?.groups, severity: symbol === '⚠' ? 'warning' : 'error'}]};
  },
};

const unix = row({files: /\.go$/, label: /^\[(?!(?:error|warn|warning|info)\])(?<rule>[a-z-]*)\] /});

const json = records({
  has: ['Failure', 'RuleName', 'Position'],
  fields: {
    file: 'Position.Start.Filename',
    line: 'Position.Start.Line',
    column: 'Position.Start.Column',
    endLine: 'Position.End.Line',
    endColumn: 'Position.End.Column',
    severity: 'Severity',
    message: 'Failure',
    rule: 'RuleName',
    url: ({RuleName: rule}) => (typeof rule === 'string' && rule !== '' ? `https://revive.run/r#${rule}` : undefined),
  },
});

export default {
  name: 'revive',
  recorded: '1.17.1',
  formats: [
    goRows,
    {name: 'revive', parser: friendly, description: 'revive -formatter friendly'},
    {name: 'revive', parser: unix, anonymous: true, description: 'revive -formatter unix'},
    {name: 'revive-json', parser: json, description: 'revive -formatter json and ndjson'},
  ],
  lines: () => ({
    summary: [/[✘⚠] \d+ problems? \((?<errors>\d+) errors?, (?<warnings>\d+) warnings?\)$/],
    detail: [/\d+ {2}[a-z]+(?:-[a-z]+)*$/],
    failed: [/Errors:$/],
    crash: [/cannot (?:read|parse) the config file/, /linting - getting packages: /],
  }),
  syntaxErrors: [],
  // revive itself only warns of a file that it cannot parse.
  skippedFile: [{message: /^invalid file /}],
  warningLimit: start => (failsOnWarnings(start) ? 'any' : undefined),
  columns: 'bytes',
} satisfies Tool;

function failsOnWarnings({args, cwd}: ToolStart): boolean {
  if (hasFlag(args, '-set_exit_status', '--set_exit_status')) return true;
  const config = flagValue(args, '-config', '--config');
  return config !== undefined && Boolean(object(readToml(path.resolve(cwd, config))).warningCode);
}
