import path from 'node:path';
import type {ToolStart} from '../model/caps.js';
import type {Tool} from '../model/tool.js';
import {alignedRows, POSITION_AND_WORD} from '../shapes/aligned.js';
import {flagValue, hasFlag, maxWarnings, toInteger, withoutFlags} from '../shapes/flags.js';
import {object, objects, string} from '../shapes/json.js';
import {endsWithLevel, pluginRule, takeLevel} from '../shapes/markers.js';
import {mietteBlock} from '../shapes/miette.js';
import {records, type RecordsShape} from '../shapes/records.js';
import {row} from '../shapes/row.js';
import {commandLine} from '../text/command-words.js';
import {readJsonc} from '../workspace/read-jsonc.js';
import {PROBLEMS, unix} from './eslint.js';
import {SCRIPT_TYPES} from './data/source-files.js';

/** `x plugin(rule): message` and a frame. A syntax error names no rule, and other tools draw theirs alike. */
const graphical = mietteBlock(found => {
  const text = String(found.message);
  const code = text.slice(0, Math.max(text.indexOf(': '), 0));
  const rule = /^TS\(\d+\)$/.test(code) ? code : pluginRule(code);
  if (rule === undefined) return found.file === undefined ? undefined : {...found, columns: 'bytes'};
  return {...found, message: text.slice(code.length + 2), rule, tool: 'oxlint'};
});

/** `file:1:2: error plugin(rule): message help: advice` */
const agent = row({
  label: /^(?<severity>error|warning|advice) (?<rule>[\w@/-]+\([\w/-]+\)): /,
  refine(found) {
    const [message, ...help] = String(found.message).split(' help: ');
    return {...found, message, rule: pluginRule(String(found.rule)), help: help.join(' help: ')};
  },
});

const stylish = alignedRows({
  detect: text => text.endsWith(')') || text.endsWith(')\r'),
  start: POSITION_AND_WORD,
  rule: /^[\w@/-]+\([\w/-]+\)$/,
  refine: found => (found.open ? undefined : {...found, rule: pluginRule(String(found.rule))}),
});

/** `file:1:2: message [Error/plugin(rule)]` */
const rows = row({
  detect: endsWithLevel,
  rule: takeLevel,
  refine(found) {
    const [, severity, code] = /^(\w+)\/(.*)/.exec(String(found.rule)) ?? [];
    const rule = pluginRule(code);
    return rule === undefined ? undefined : {...found, severity, rule};
  },
});

const diagnostics: RecordsShape = {
  has: ['message', 'labels'],
  // ast-grep's records have these two as well, with a `range` in each label.
  confirms: ({message, labels}) =>
    typeof message === 'string' && Array.isArray(labels) && objects(labels).every(label => 'span' in label),
  fields: {
    file: 'filename',
    line: 'labels.0.span.line',
    column: 'labels.0.span.column',
    severity: 'severity',
    message: 'message',
    rule: ({code}) => pluginRule(string(code)) ?? code,
    url: 'url',
    help: ({labels, help, note}) =>
      [objects(labels)[0]?.label, help, note].filter(text => string(text) !== undefined).join('\n'),
    bytes: ({labels}) => ({length: object(objects(labels)[0]?.span).length}),
    related: ({labels}) =>
      objects(labels)
        .slice(1)
        .map(({label, span}) => ({...object(span), message: label})),
  },
};

export default {
  name: 'oxlint',
  recorded: '1.98.0',
  formats: [
    {name: 'oxlint', parser: graphical, anonymous: true, description: "oxlint's default"},
    {name: 'oxlint-agent', parser: agent, description: 'oxlint -f agent'},
    {name: 'stylish', parser: stylish, rank: 'marked', description: 'oxlint -f stylish'},
    {name: 'unix', parser: rows, description: unix.description},
    unix,
    {
      name: 'oxlint-json',
      parser: records({...diagnostics, list: 'diagnostics', documentHas: ['number_of_files']}),
      description: 'oxlint -f json',
    },
    {name: 'oxlint-json', parser: records(diagnostics), description: 'The bare array of older versions'},
  ],
  lines: () => ({
    banner: [/Finished in [\d.]+\S* on \d+ files?/],
    summary: [/Found \d+ warnings? and \d+ errors?\.$/, /\d+ problems?$/, PROBLEMS],
    limit: [/Exceeded maximum number of warnings\./],
    // In place of a finding on a very long line, and of all that follow it in that file.
    cut: [/[!⚠]\uFE0F? File is too long to fit on the screen$/],
    crash: [/Failed to parse (?:\w+ )?configuration file/, /No files found to lint\. /],
  }),
  // Its parser's errors are those with no rule.
  syntaxErrors: [({tool, rule = 'TS('}) => tool === 'oxlint' && rule.startsWith('TS(')],
  caps: {
    wayOut: ({args = []}) =>
      `Run: lintpipe -- ${commandLine(['oxlint', '--format=json', ...withoutFlags(args, '--format', '-f')])}`,
  },
  warningLimit,
  columns: 'bytes',
  // Given only files that it ignores, it fails. It is quick enough for the whole project.
  setups: ({dependsOn, has}) => [
    {
      check: 'oxlint -f json',
      fix: 'oxlint --fix',
      files: [`**/*.{${SCRIPT_TYPES},vue,svelte,astro}`],
      isUsed: has('package.json') && dependsOn('oxlint'),
      hooks: ['oxlint'],
      drops: ['--format'],
    },
  ],
} satisfies Tool;

function warningLimit(start: ToolStart): number | undefined {
  const config = path.resolve(start.cwd, flagValue(start.args, '--config', '-c') ?? '.oxlintrc.json');
  const options = object(object(readJsonc(config)).options);
  if (hasFlag(start.args, '--deny-warnings') || options.denyWarnings === true) return 0;
  return maxWarnings(start) ?? toInteger(options.maxWarnings);
}
