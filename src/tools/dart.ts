import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Followed, Row} from '../model/parser.js';
import type {PathsStart, Tool} from '../model/tool.js';
import {hasFlag, withoutFlags} from '../shapes/flags.js';
import {leading} from '../shapes/follow.js';
import {object, objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';
import {isFolder} from '../workspace/folder-globs.js';

const CONTEXT = /^\s+- (?<message>.*) at (?<file>.+?):(?<line>\d+):(?<column>\d+)\.$/;
const LEVEL = /^ *(?<severity>error|warning|info) [-•] /;
const PLACE = /(?<file>(?:[A-Za-z]:)?[^:]{1,400}?\.(?:dart|yaml)):(?<line>\d+):(?<column>\d+) [-•] /;
const MESSAGE = /(?<message>.*) [-•] /;
const RULE = /(?:https:\S+[/#])?(?<rule>\w+)$/;

/** `  error - file:1:2 - message - rule`, with bullets on a terminal. */
const rows = sentence({pattern: sequence(LEVEL, PLACE, MESSAGE, RULE), follow: followContext});

/** `flutter analyze` gives the place after the message, and fails on an info too. */
const flutter = sentence({pattern: sequence(LEVEL, MESSAGE, PLACE, RULE), defaults: {strict: true}});

/** `--format=machine`, which escapes with a backslash. */
const machine = sentence({
  pattern: sequence(
    /^(?<severity>ERROR|WARNING|INFO)\|[A-Z_]+\|(?<rule>\w+)\|/,
    /(?<file>(?:[^|\\]|\\.)+)\|(?<line>\d+)\|(?<column>\d+)\|\d+\|(?<message>.*)/,
  ),
  refine: (found, {file = '', message = '', rule}) => ({
    ...found,
    file: unescape(file),
    message: unescape(message),
    rule: rule?.toLowerCase(),
  }),
});

const json = records({
  list: 'diagnostics',
  has: ['problemMessage', 'location'],
  documentHas: report =>
    report.version === 1 && Object.keys(report).every(key => /^(?:version|diagnostics|memory)$/.test(key)),
  fields: {
    severity: 'severity',
    message: 'problemMessage',
    rule: 'code',
    url: 'documentation',
    help: 'correctionMessage',
    related: ({contextMessages}) =>
      objects(contextMessages).map(({location, message}) => ({...placeOf(location), message})),
  },
  refine: (issue, {location}) => ({...issue, ...placeOf(location)}),
});

export default {
  name: 'dart',
  aliases: ['flutter'],
  commands: ['dart analyze', 'flutter analyze'],
  recorded: '3.12.1',
  formats: [
    {name: 'dart', parser: rows, rank: 'marked', description: 'dart analyze and flutter analyze'},
    {name: 'dart', parser: flutter, rank: 'marked', description: 'dart analyze and flutter analyze'},
    {name: 'dart', parser: machine, rank: 'marked', description: 'dart analyze and flutter analyze'},
    {name: 'dart-json', parser: json, description: 'dart analyze --format=json'},
  ],
  lines: () => ({
    banner: [/Analyzing [\w., -]+\.\.\.(?: +[\d.]+m?s)?$/],
    clean: [/No issues found!(?: \(ran in [\d.]+s\))?$/],
    summary: [/(?<total>\d+) issues? found\.(?: \(ran in [\d.]+s\))?$/],
    crash: [
      /(?:Bad state: )?The analysis server (?:shut down|crashed) unexpectedly/,
      /Directory or file doesn't exist: /,
    ],
  }),
  findingsExit: [1, 2, 3],
  syntaxErrors: [{rule: /^(?:expected_token|missing_identifier|expected_executable)$/}],
  pathsStart,
  warningLimit({args}) {
    if (hasFlag(args, '--fatal-infos')) return 'any';
    return hasFlag(args, '--no-fatal-warnings') ? undefined : 0;
  },
} satisfies Tool;

/** Given one folder or file, `dart analyze` starts its paths there. `flutter analyze` does not. */
function pathsStart({args = [], cwd, format}: PathsStart): string[] {
  if (format?.parser !== rows) return [];
  const [target, ...others] = withoutFlags(
    args.slice(args.indexOf('analyze') + 1),
    '--packages',
    '--cache',
    '--sdk-path',
  )
    .filter(word => !word.startsWith('-'))
    .map(word => path.resolve(cwd, word))
    .filter(name => existsSync(name));
  if (target === undefined || others.length > 0) return [];
  return [isFolder(target) ? target : path.dirname(target)];
}

function followContext(found: Row, lines: readonly string[]): Followed {
  const related = leading(lines, line => CONTEXT.test(line)).map(line => CONTEXT.exec(line)?.groups);
  return {row: {...found, related}, taken: related.length};
}

function placeOf(location: unknown): Row {
  const {file, range} = object(location);
  const [start, end] = [object(object(range).start), object(object(range).end)];
  return {file, line: start.line, column: start.column, endLine: end.line, endColumn: end.column};
}

function unescape(text: string): string {
  return text.replaceAll(/\\(.)/g, (_, escaped: string) => ({n: '\n', r: '\r'})[escaped] ?? escaped);
}
