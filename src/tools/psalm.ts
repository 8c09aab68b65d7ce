import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {annotations} from '../parsers/github.js';
import {objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';

const HEAD = sequence(
  /^(?<severity>ERROR|INFO): (?<rule>[A-Z]\w+) - (?<file>.+?):(?<line>\d+):(?<column>\d+) - /,
  /(?<message>.*?)(?: \(see (?<url>https?:\S+)\))?$/,
);
const REFERENCE = /^ {2}(?<message>\S.*) - (?<file>.+?):(?<line>\d+):(?<column>\d+)$/;
const REPEATED_PLACE = /^[^:]*:\d+(?::\d+)?: /;
const RULER = /^-{30}$/;

/** A row, the source, and then each other place with its own source. */
const blocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    if (RULER.test(line) || HEAD.test(line)) return false;
    const [before, last = ''] = ['', ...earlier].slice(-2);
    // Source has no mark, but all that follows its first line is indented or closes a bracket.
    if (last === '' && before === '') return REFERENCE.test(line);
    return earlier.length === 1 || REFERENCE.test(last) || /^(?:[\s)\]{}]|$)/.test(line);
  },
  read([head = '', ...rest]) {
    const related = rest.map(line => REFERENCE.exec(line)?.groups).filter(Boolean);
    return {issues: [{...HEAD.exec(head)?.groups, related}]};
  },
};

/** Many tools say `2 errors found`, but only Psalm below this ruler. */
const summary: BlockParser = {
  kind: 'block',
  starts: RULER,
  continues: (line, earlier) => earlier.length === 1 && /^\d+ errors? found$/.test(line),
  read: ([, counts]) =>
    counts === undefined ? undefined : {issues: [], summary: {errors: Number.parseInt(counts, 10)}},
};

/** Under GitHub Actions it prints these unasked, with the rule and its link in the message, and an info as a warning. */
const annotated = annotations(/^ *::(?:error|warning) file=.*,title=[A-Z]\w+::/, found => {
  const label = `${String(found.rule)}: `;
  const text = String(found.message).replace(REPEATED_PLACE, '');
  if (!text.startsWith(label)) return undefined;
  const [, message, url] = /^(.*?)(?: \(see (https?:\S+)\))?$/s.exec(text.slice(label.length)) ?? [];
  return {...found, message, url, severity: found.severity === 'error' ? 'error' : 'info'};
});

const json = records({
  has: ['line_from', 'column_from', 'file_name', 'type', 'severity'],
  fields: {
    file: 'file_name',
    line: 'line_from',
    column: 'column_from',
    endLine: 'line_to',
    endColumn: 'column_to',
    severity: 'severity',
    message: 'message',
    rule: 'type',
    url: 'link',
    related: ({taint_trace: trace, other_references: others}) =>
      [...objects(trace), ...objects(others)].map(
        ({file_name: file, line_from: line, column_from: column, label: message}) => ({file, line, column, message}),
      ),
  },
});

export default {
  name: 'psalm',
  recorded: '6.16.1',
  checksTypes: true,
  formats: [
    {name: 'psalm', parser: blocks, description: 'Psalm'},
    {name: 'psalm', parser: summary, description: 'Psalm'},
    {name: 'github', parser: annotated, rank: 'marked', description: 'GitHub workflow commands'},
    {name: 'psalm-json', parser: json, description: 'psalm --output-format=json'},
  ],
  lines: () => ({
    // Its lines about the JIT stay unknown, so that a run which dies without a word is refused.
    banner: [
      /(?:Scanning|Analyzing) files\.\.\.$|Target PHP version: |Running on PHP \d/,
      /\d+ \/ \d+\.\.\.$|to see what it can fix\.$/,
      /[░EI_]*░[░EI_]*(?: +\d+ \/ \d+ \(\d+%\))?$/,
      /\d+ other issues found\.$|You can (?:display|hide) them with --show-info/,
      /Psalm (?:was (?:un)?able to infer types|can automatically fix) |Run Psalm again with|--alter --issues=/,
      /Checks took [\d.,]+ seconds /,
    ],
    clean: [/No errors found!$/],
    crash: [/\(?Psalm (?:\S+ )?crashed due to /, /Could not locate a config XML file /, /Problem parsing \S.*\.xml/],
  }),
  findingsExit: [2],
  syntaxErrors: [{rule: /^ParseError$/}],
  columns: 'bytes',
} satisfies Tool;
