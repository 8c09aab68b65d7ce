import {existsSync} from 'node:fs';
import path from 'node:path';
import type {ToolStart} from '../model/caps.js';
import type {BlockParser} from '../model/format.js';
import type {Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {annotations} from '../parsers/github.js';
import {flagValue, hasFlag} from '../shapes/flags.js';
import {object, string} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {row} from '../shapes/row.js';
import {ancestors} from '../workspace/find-up.js';
import {readYaml} from '../workspace/read-data.js';

const CONFIGS = [
  '.ansible-lint',
  '.ansible-lint.yml',
  '.ansible-lint.yaml',
  '.config/ansible-lint.yml',
  '.config/ansible-lint.yaml',
];
const LABEL = /^(?<rule>[a-z][a-z-]+(?:\[[\w.-][\w./-]*\])?)(?:\[\/\])?: /;
const FAMILY = /^(?:(?:risky|deprecated|meta|command-instead)-|(?!error|warning|note|help|info)[a-z-]+\[)/;
const NAMES = [
  'avoid-implicit',
  'empty-string-compare',
  'git-latest',
  'hg-latest',
  'ignore-errors',
  'inline-env-var',
  'internal-error',
  'key-order',
  'literal-compare',
  'load-failure',
  'loop-var-prefix',
  'only-builtins',
  'package-latest',
  'parser-error',
  'no-changed-when',
  'no-free-form',
  'no-handler',
  'no-jinja-nesting',
  'no-jinja-when',
  'no-log-password',
  'no-loop-var-prefix',
  'no-prompting',
  'no-relative-paths',
  'no-same-owner',
  'no-tabs',
  'partial-become',
  'playbook-extension',
  'role-name',
  'run-once',
  'syntax-check',
  'var-naming',
];
const PLACE = /^(?<file>\S.*?):(?<line>\d+)(?::(?<column>\d+))?(?: (?<details>.*))?$/;
const UNREAD = /^(?:load-failure|syntax-check|parser-error|internal-error)\b/;

/** `rule: message`, and `file:1 details` below it, up to a blank line. */
const blocks: BlockParser = {
  kind: 'block',
  starts: LABEL,
  confirms: isHead,
  continues(line, earlier) {
    if (earlier.length === 1) return PLACE.test(line);
    return UNREAD.test(earlier[0] ?? '') && line.trim() !== '' && !isHead(line);
  },
  read([head = '', second = '', ...more]) {
    const [label = '', rule] = LABEL.exec(head) ?? [];
    const {details, ...place} = PLACE.exec(second)?.groups ?? {};
    if (place.file === undefined) return undefined;
    return {
      issues: [withLevel({...place, rule, message: head.slice(label.length), help: [details, ...more].join('\n')})],
    };
  },
};

const pep8 = row({
  files: /\.ya?ml$/,
  label: LABEL,
  refine: (found, {rule}) => (isRule(rule) ? withLevel(found) : undefined),
});

const annotated = annotations(/^ *::(?:error|warning) file=.*,severity=[A-Z_]+,title=/, failIfUnread);

/** Code Climate's format. Older versions give `level`, beside a `severity` that says nothing of what fails. */
const json = records({
  has: ['check_name', 'categories', 'url'],
  confirms: ({url}) => /\bansible\b/.test(string(url) ?? ''),
  fields: {
    file: 'location.path',
    line: ({location}) => {
      const {lines, positions} = object(location);
      const begin = object(positions).begin ?? object(lines).begin;
      return object(begin).line ?? begin;
    },
    column: 'location.positions.begin.column',
    severity: ({level, severity}) => level ?? (severity === 'minor' ? 'warning' : 'error'),
    message: 'description',
    rule: 'check_name',
    url: 'url',
    help: 'content.body',
  },
  refine: failIfUnread,
});

export default {
  name: 'ansible-lint',
  recorded: '26.11.0',
  formats: [
    {name: 'ansible-lint', parser: blocks, twin: 'report', description: 'ansible-lint'},
    {name: 'ansible-lint', parser: pep8, twin: 'report', description: 'ansible-lint -f pep8'},
    {name: 'github', parser: annotated, rank: 'marked', twin: 'annotation', description: 'GitHub workflow commands'},
    {name: 'ansible-lint-json', parser: json, description: 'ansible-lint -f json'},
  ],
  lines: () => ({
    summary: [
      /WARNING +Listing (?<total>\d+) violation\(s\) that are fatal$/,
      /(?:Passed|Failed|Finished)\b[\w ,/]*:? (?<errors>\d+) failure\(s\), (?<warnings>\d+) warning\(s\)/,
    ],
    detail: [
      /Read documentation for instructions on how to ignore specific rule violations\.$/,
      /(?:# )?Rule Violation Summary$/,
      /count tag +profile +rule associated tags$/,
      /\d+ [\w[\]./-]+ +(?:profile:\w* tags:|(?:min|basic|moderate|safety|shared|production) +[a-z])/,
    ],
    aside: [/WARNING {2}\S+\.py:\d+ \w+Warning /],
  }),
  findingsExit: [2],
  syntaxErrors: [{rule: UNREAD}],
  skippedFile: [{rule: UNREAD}],
  warningLimit: start => (isStrict(start) ? 0 : undefined),
  columns: 'code-points',
} satisfies Tool;

function isHead(line: string): boolean {
  return isRule(LABEL.exec(line)?.[1]);
}

/** A rule with no `[tag]` looks like a task's label, so those go by name. */
function isRule(name = ''): boolean {
  return FAMILY.test(name) || NAMES.includes(name);
}

function withLevel(found: Row): Row {
  const message = String(found.message).replace(/ \(warning\)(?: # ignored)?$/, '');
  return failIfUnread({...found, message, severity: message === found.message ? 'error' : 'warning'});
}

/** It calls a file that it cannot load a warning, and fails on it. */
function failIfUnread(found: Row): Row {
  return UNREAD.test(String(found.rule)) ? {...found, severity: 'error'} : found;
}

function isStrict({args, cwd}: ToolStart): boolean {
  if (hasFlag(args, '--strict', '-s')) return true;
  const named = flagValue(args, '--config-file', '-c');
  const candidates = [...ancestors(cwd)].flatMap(folder => CONFIGS.map(name => path.join(folder, name)));
  const config = named === undefined ? candidates.find(file => existsSync(file)) : path.resolve(cwd, named);
  return config !== undefined && object(readYaml(config)).strict === true;
}
