import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {object, objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';

const SEVERITIES: Readonly<Record<string, string>> = {LOW: 'info', MEDIUM: 'warning'};
const HEAD =
  /^\[(?<file>[^\]]+?):(?<line>\d+)(?:-(?<endLine>\d+))?\] - (?<rule>G\d{3})(?: \((?<cwe>CWE-\d*)\))?: (?<rest>.*)/;
const RATED = /^(?<message>.*) \(Confidence: (?<confidence>\w+), Severity: (?<severity>\w+)\)$/;
const UNCOMPILED = /^Golang errors in file: \[(.*)\]:$/;
const ERROR = /^ {2}> \[line (?<line>\d+) : column (?<column>\d+)\] - (?<message>.*)/s;

/** `[file:1] - G101 (CWE-798): message (Confidence: LOW, Severity: HIGH)`, and a frame. */
const blocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues: line => /^(?: {2}[ >] \d+:|Autofix:|$)/.test(line),
  read([head = '', ...rest]) {
    const {cwe, rest: text = '', ...found} = HEAD.exec(head)?.groups ?? {};
    const {message, confidence, severity = ''} = RATED.exec(text)?.groups ?? {};
    if (message === undefined) return undefined;
    const evidence = rest.find(line => line.startsWith('  > '))?.replace(/^ {2}> \d+: ?/, '');
    const advice = rest.find(line => line.startsWith('Autofix: '))?.slice('Autofix: '.length);
    const help = describe(confidence, cwe?.slice(4), advice);
    return {issues: [{...found, severity: SEVERITIES[severity], message, evidence, help}]};
  },
};

const uncompiled: BlockParser = {
  kind: 'block',
  starts: UNCOMPILED,
  // An error goes on up to a blank line.
  continues: (line, earlier) => line === '' || ERROR.test(line) || (earlier.length > 2 && earlier.at(-1) !== ''),
  read([head = '', ...rest]) {
    const file = UNCOMPILED.exec(head)?.[1];
    const errors = rest
      .join('\n')
      .split(/\n(?= {2}> \[line )/)
      .map(text => ERROR.exec(text.trimEnd())?.groups)
      .filter(Boolean);
    return errors.length === 0 ? undefined : {issues: errors.map(error => compileError({...error, file}))};
  },
};

const json = records({
  list: 'Issues',
  has: ['rule_id', 'details', 'confidence'],
  documentHas: ['Golang errors', 'Stats'],
  severities: SEVERITIES,
  fields: {
    file: 'file',
    line: ({line}) => String(line).split('-')[0],
    endLine: ({line}) => String(line).split('-')[1],
    column: 'column',
    severity: 'severity',
    message: 'details',
    rule: 'rule_id',
    url: 'cwe.url',
    help: ({confidence, cwe, autofix}) => describe(confidence, object(cwe).id, autofix),
  },
  refine: (issue, {nosec, suppressions}) => (nosec === true || objects(suppressions).length > 0 ? undefined : issue),
  document({'Golang errors': errors, Stats: stats}, output) {
    for (const [file, list] of Object.entries(object(errors))) {
      for (const {line, column, error} of objects(list))
        output.issue(compileError({file, line, column, message: error}));
    }
    return {total: Number(object(stats).found) || 0};
  },
});

export default {
  name: 'gosec',
  recorded: '2.30.0',
  formats: [
    {name: 'gosec', parser: blocks, rank: 'marked', description: 'gosec'},
    {name: 'gosec', parser: uncompiled, description: 'gosec'},
    {name: 'gosec-json', parser: json, description: 'gosec -fmt json'},
  ],
  lines: () => ({
    banner: [
      /(?:In|Ex)cluding (?:rules|analyzers): \S+$/,
      /(?:Import directory|Checking package): \S/,
      /Checking file: \S.*\.go$/,
      /(?:Gosec|Files|Lines|Nosec) {1,2}: [\w.]+$/,
    ],
    summary: [/Issues : (?<total>\d+)$/],
    detail: [/(?:Results|Summary):$/],
    crash: [/.*Skipping: .* Path doesn't exist\.$/, /Error building the SSA representation /, /No packages found$/],
  }),
  strict: true,
  syntaxErrors: [{rule: /^compile$/}],
  skippedFile: [{rule: /^compile$/}],
  columns: 'bytes',
} satisfies Tool;

function describe(confidence: unknown, cwe: unknown, advice: unknown): string {
  const weakness = cwe ? `CWE-${Number(cwe)}.` : undefined;
  return [`Confidence: ${String(confidence).toLowerCase()}.`, weakness, advice].filter(Boolean).join(' ');
}

function compileError(error: ParsedIssue): ParsedIssue {
  return {...error, rule: 'compile'};
}
