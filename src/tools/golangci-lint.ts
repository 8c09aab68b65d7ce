import path from 'node:path';
import type {BlockParser} from '../model/format.js';
import type {JsonObject} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {followFrame} from '../shapes/follow.js';
import {goErrors, unquoted} from '../shapes/go-errors.js';
import {object, objects, string} from '../shapes/json.js';
import {locate} from '../shapes/locate.js';
import {takeRule} from '../shapes/markers.js';
import {records} from '../shapes/records.js';
import {row} from '../shapes/row.js';
import {caps} from './golangci-lint/caps.js';
import {GO_PROJECT} from './data/source-files.js';
import {pathsStart} from './golangci-lint/config.js';

/** A linter's name, and none of the words that end a message of the compiler or of staticcheck. */
const LINTER =
  /^(?!(?:compile|overflows|truncated|value|constant|type|variable|built-in|staticcheck-directive)$)[a-z][\w-]*$/;

/** `file.go:1:2: message (linter)`, then the source line and a caret. The linter's name is the rule. */
const rows = row({
  detect(text, at = locate(text)) {
    return at !== null && /\.go$|(?:^|[\\/])go\.mod$/.test(at.file) && LINTER.test(takeRule(at.rest).marker ?? '');
  },
  rule: takeRule,
  needsRule: true,
  follow(found, lines) {
    // With no column there is no caret, only the source line.
    const [evidence = ''] = lines;
    if (found.column !== undefined || evidence.trim() === '') return followFrame(found, lines);
    return {row: {...found, evidence}, taken: 1};
  },
});

/** `file.go:1: : # package`, the compiler's errors up to `(typecheck)`, and the file's first line. */
const uncompiled: BlockParser = {
  kind: 'block',
  starts: /\.go:1: : # /,
  continues(line, earlier) {
    if (earlier.at(-2)?.endsWith(' (typecheck)')) return false;
    return earlier.at(-1)?.endsWith(' (typecheck)') ? /^(?:package |\/[/*])/.test(line) : line !== '';
  },
  read(lines) {
    const [, quoted = ''] = /\.go:1: (: # .*) \(typecheck\)/s.exec(lines.join('\n')) ?? [];
    const issues = goErrors(quoted).map(error => ({...error, rule: 'typecheck'}));
    return issues.length === 0 ? undefined : {issues};
  },
};

const json = records({
  list: 'Issues',
  has: ['FromLinter', 'Pos'],
  documentHas: ['Report'],
  severities: {low: 'info', medium: 'warning'},
  fields: {
    file: 'Pos.Filename',
    line: 'Pos.Line',
    column: 'Pos.Column',
    severity: 'Severity',
    message: 'Text',
    rule: 'FromLinter',
    evidence: 'SourceLines.0',
    help: 'SuggestedFixes.0.Message',
    fix: toFix,
  },
  refine: unquoted,
  document({Report: report}, output) {
    const error = string(object(report).Error);
    if (error) output.incomplete(error);
    return undefined;
  },
});

export default {
  name: 'golangci-lint',
  recorded: '2.15.0',
  formats: [
    {name: 'golangci-lint', parser: rows, description: 'golangci-lint'},
    {name: 'golangci-lint', parser: uncompiled, description: 'golangci-lint'},
    {name: 'golangci-lint-json', parser: json, description: "golangci-lint's JSON"},
  ],
  lines: () => ({
    summary: [/\d+ issues[.:]$/],
    detail: [/\* [\w-]+: \d+$/],
    aside: [
      /level=info msg=/,
      /level=warning msg="(?:\[(?:config_reader|lintersdb)\]|The linter '[\w-]+' is deprecated)/,
    ],
    crash: [/level=(?:error|fatal) /, /level=warning msg="\[runner\] Can't run linter /, /ERRO (?:\[|Running error)/],
  }),
  // A severity from its config changes nothing about what fails.
  strict: true,
  // While one package does not compile, it prints no other issue, whatever the package.
  stopped: [{rule: /^typecheck$/}],
  syntaxErrors: [{rule: /^typecheck$/}],
  caps,
  pathsStart,
  columns: 'bytes',
  lineEnds: 'lf',
  checksLess: /^(?:-D|--(?:default|fast))/,
  setups: ({has, cwd}) => [
    {
      check: 'golangci-lint run --max-same-issues=0 --max-issues-per-linter=0',
      files: [...GO_PROJECT, '.golangci.*'],
      diffScope: 'project',
      isUsed: has('go.mod') && has('.golangci.{yml,yaml,toml,json}'),
      hooks: ['golangci-lint', 'golangci-lint-full'],
      covers: [path.join(cwd, 'go.mod')],
      drops: ['--out-format', '--new-from-rev'],
    },
  ],
} satisfies Tool;

/** Its own fix runs a formatter again and leaves these edits aside, which take the line end off a file's last line. */
function toFix({FromLinter: linter, SuggestedFixes: fixes}: JsonObject): unknown {
  if (/^(?:gofmt|gofumpt|goimports|gci|golines|swaggo)$/.test(String(linter))) return undefined;
  return {edits: objects(objects(fixes)[0]?.TextEdits).map(toEdit)};
}

/** Go writes bytes as base64, and none as null. */
function toEdit({Pos: start, End: end, NewText: text}: JsonObject): unknown {
  return {range: [start, end], text: Buffer.from(string(text) ?? '', 'base64').toString()};
}
