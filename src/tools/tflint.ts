import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {object, objects} from '../shapes/json.js';
import {takeRule} from '../shapes/markers.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {row} from '../shapes/row.js';
import {plain} from './terraform/diagnostics.js';

const HEAD = sequence(
  /^(?<severity>Error|Warning|Notice): (?:\[(?<fix>Fixable|Fixed)\] )?/,
  /(?<message>.*) \((?<rule>[a-z\d]+(?:_[a-z\d]+)+)\)$/,
);
const PLACE = /^ {2}on (?<file>.*) line (?<line>\d+):$/;
const CALLER = /^ {3}(?<file>\S.*):(?<line>\d+),(?<column>\d+)-[\d,]+$/;
const BODY = /^(?:$| *\d+:(?: |$)| {3}\(source code not available\)$|Callers:$|Reference: )/;

/** `Warning: message (rule)`, `  on file line 1:`, the source and a link, with blank lines between them. */
const blocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    if (earlier.length < 3) return earlier.length === 1 ? line === '' : PLACE.test(line);
    return BODY.test(line) || CALLER.test(line);
  },
  read([head = '', , pointer, ...body]) {
    if (pointer === undefined) return undefined;
    const {fix, ...found} = HEAD.exec(head)?.groups ?? {};
    const issue = {
      ...found,
      ...PLACE.exec(pointer)?.groups,
      evidence: /^ *\d+: (.*)/.exec(body[0] ?? '')?.[1],
      url: body.find(line => line.startsWith('Reference: '))?.slice('Reference: '.length),
      related: body.map(line => CALLER.exec(line)?.groups),
      help: fix && 'Fixable with tflint --fix.',
    };
    return {issues: [fix === 'Fixed' ? fixed(issue) : issue]};
  },
};

/** A module that does not parse is reported in terraform's layout, below a sentence of tflint's own. */
const unloaded: BlockParser = {
  kind: 'block',
  starts: /^Failed to load the root module; .*:$/,
  continues(line, earlier) {
    if (earlier.length < 3) return earlier.length === 1 ? line === '' : plain.starts.test(line);
    return plain.continues(line, earlier.slice(2));
  },
  read(lines) {
    const [issue] = plain.read(lines.slice(2))?.issues ?? [];
    return issue && {issues: [{...issue, unfinished: 'run'}]};
  },
};

const compact = row({
  files: /\.(?:tf|tfvars|tf\.json)$/,
  label: /^(?<severity>Error|Warning|Notice) - /,
  rule: takeRule,
});

const json = records({
  list: 'issues',
  has: ['rule', 'range', 'callers'],
  documentHas: document => 'errors' in document && Object.keys(document).length === 2,
  fields: {
    severity: 'rule.severity',
    message: 'message',
    rule: 'rule.name',
    url: 'rule.link',
    related: ({callers}) => objects(callers).map(toPlace),
  },
  refine: (issue, finding) => ({...(finding.fixed === true ? fixed(issue) : issue), ...toPlace(finding.range)}),
  document({errors}, output) {
    for (const {summary, message} of objects(errors)) output.incomplete([summary, message].filter(Boolean).join(': '));
    return undefined;
  },
});

export default {
  name: 'tflint',
  recorded: '0.64.0',
  formats: [
    {name: 'tflint', parser: blocks, description: 'tflint'},
    {name: 'tflint', parser: unloaded, description: 'tflint'},
    {name: 'tflint', parser: compact, description: 'tflint -f compact'},
    {name: 'tflint-json', parser: json, description: 'tflint -f json'},
  ],
  lines: () => ({
    summary: [/(?<total>\d+) issue\(s\) found:$/],
    crash: [
      /Failed to (?:load (?:configurations|TFLint config|the root module)|initialize plugins|check ruleset|parse CLI options);/,
    ],
  }),
  findingsExit: [2],
  strict: true,
  columns: 'code-points',
} satisfies Tool;

/** It lists and counts what `--fix` has mended, and passes. */
function fixed(issue: ParsedIssue): ParsedIssue {
  return {...issue, severity: 'info', strict: false, help: 'Fixed.'};
}

function toPlace(range: unknown): ParsedIssue {
  const {filename: file, start, end} = object(range);
  return {
    file,
    line: object(start).line,
    column: object(start).column,
    endLine: object(end).line,
    endColumn: object(end).column,
  };
}
