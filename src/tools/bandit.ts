import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';

const SEVERITIES: Readonly<Record<string, string>> = {LOW: 'info', MEDIUM: 'warning'};
const HEAD = /^>> Issue: \[(?<rule>\w+)(?::[^\]]*)?\] (?<message>.*)/;
const PLACE = /^ +Location: (?<file>.+?):(?<line>\d+)(?::(?<column>\d+))?$/m;
const RULER = /^-{50}$/;
const SKIPPED = /^\s+(?<file>.+) \((?<message>[^()]+)\)$/;

const blocks: BlockParser = {
  kind: 'block',
  starts: /^>> Issue: \[/,
  continues(line, earlier) {
    if (RULER.test(earlier.at(-1) ?? '')) return false;
    // A message may quote a string of several lines.
    const isInMessage = earlier.length < 20 && !earlier.some(text => text.startsWith('   Severity: '));
    return /^(?: {3}[A-Z]|\d+(?:\s|$)|$)/.test(line) || RULER.test(line) || (isInMessage && !HEAD.test(line));
  },
  read(lines) {
    const at = lines.findIndex(line => line.startsWith('   Severity: '));
    const fields = lines.slice(at, at + 4).join('\n');
    const {rule, message} = HEAD.exec(lines[0] ?? '')?.groups ?? {};
    const {file, line, column} = PLACE.exec(fields)?.groups ?? {};
    if (at === -1 || file === undefined) return undefined;
    const field = (name: string) => new RegExp(`${name}: (\\S+)`).exec(fields)?.[1];
    return {
      issues: [
        {
          file,
          line,
          column: Number(column) + 1,
          severity: SEVERITIES[field('Severity')?.toUpperCase() ?? ''],
          message: [message, ...lines.slice(1, at)].join('\n'),
          rule,
          url: field('More Info'),
          help: describe(field('Confidence'), field('CWE')?.slice(4)),
          evidence: lines.find(text => text.startsWith(`${line}\t`))?.replace(/^\d+\t/, ''),
        },
      ],
    };
  },
};

/** Its metrics count what `--severity-level` has left out too, so they are not held against the issues. */
const trailer: BlockParser = {
  kind: 'block',
  starts: /^(?:Code scanned|Files (?:skipped|in scope|excluded) \(\d+\)):$/,
  continues: (line, [first]) =>
    first === 'Code scanned:'
      ? /^(?:$|Run metrics:$|\s+(?:Total |(?:Undefined|Low|Medium|High): [\d.]+$))/.test(line)
      : line.startsWith('\t'),
  read([first = '', ...rest]) {
    if (!first.startsWith('Files skipped')) return {issues: []};
    const issues = rest.map(line => SKIPPED.exec(line)?.groups ?? {message: line.trim()}).map(skipped);
    return {issues, summary: {errors: Number(/\d+/.exec(first)?.[0])}};
  },
};

const json = records({
  list: 'results',
  has: ['test_id', 'issue_text'],
  documentHas: ['generated_at', 'metrics'],
  severities: SEVERITIES,
  firstColumn: 0,
  fields: {
    file: 'filename',
    line: 'line_number',
    column: 'col_offset',
    severity: 'issue_severity',
    message: 'issue_text',
    rule: 'test_id',
    url: 'more_info',
    help: ({issue_confidence: confidence, issue_cwe: cwe}) => describe(confidence, objects([cwe])[0]?.id),
  },
  document({errors}, output) {
    for (const {filename, reason} of objects(errors)) output.issue(skipped({file: filename, message: reason}));
    return undefined;
  },
});

export default {
  name: 'bandit',
  recorded: '1.9.4',
  formats: [
    {name: 'bandit', parser: blocks, description: 'bandit'},
    {name: 'bandit', parser: trailer, description: 'bandit'},
    {name: 'bandit-json', parser: json, description: 'bandit -f json'},
  ],
  lines: () => ({
    banner: [/\[\w+\]\s+INFO\t/, /Run started:\d{4}-/, /Working\.\.\. ━/],
    clean: [/No issues identified\.$/],
    detail: [/Test results:$/],
    aside: [/\[(?:tester|manager)\]\s+WARNING\t(?:nosec encountered|Test in comment)/],
    crash: [/\[\w+\]\s+ERROR\t/],
  }),
  strict: true,
  columns: 'bytes',
} satisfies Tool;

function describe(confidence: unknown, cwe: unknown): string {
  return `Confidence: ${String(confidence).toLowerCase()}.${cwe ? ` CWE-${Number(cwe)}.` : ''}`;
}

/** bandit itself passes a file that it cannot read. */
function skipped(issue: ParsedIssue): ParsedIssue {
  return {...issue, unfinished: 'file'};
}
