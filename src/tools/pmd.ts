import type {Format} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {PMD_PRIORITIES} from '../parsers/pmd-xml.js';
import {followMessage} from '../shapes/follow.js';
import {objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';

const TEXT = {name: 'pmd', description: "PMD's text, alone or in a build"};

/** `A.java:1:⇥Rule:⇥message`, with no priority. */
const rows = sentence({
  detect: text => text.includes(':\t'),
  pattern: /^(?<file>\S[^\t]*):(?<line>\d{1,9}):\t(?<rule>\w+):\t(?<message>.*)/,
});

/** `A.java⇥-⇥ParseException: message` */
const skipped = sentence({
  detect: text => text.includes('\t-\t'),
  pattern: /^(?<file>\S[^\t]*)\t-\t(?<message>\w*(?:Exception|Error)\b.*)/,
  defaults: {unfinished: 'file'},
  follow: followMessage,
});

/** Maven names the class where it can, and that does not tell the file. */
const underMaven = sentence({
  pattern: sequence(
    /^\[(?:WARNING|INFO)\] PMD (?<kind>Failure|Warning): (?<file>\S.*?):/,
    /(?<line>\d{1,9}) Rule:(?<rule>\w+) Priority:(?<severity>\d) (?<message>.*)\.\s*$/,
  ),
  severities: PMD_PRIORITIES,
  refine(found, {kind, file = '', line = '', message = ''}) {
    const place = !/[/\\]/.test(file) && {
      file: undefined,
      line: undefined,
      message: `${file}: ${message}`,
      help: `At line ${line}.`,
    };
    return {...found, ...place, ...(kind === 'Warning' && {severity: 'warning', strict: false})};
  },
});

const json = records({
  list: 'files',
  has: ['filename', 'violations'],
  confirms: ({violations}) => objects(violations).some(violation => 'beginline' in violation),
  documentHas: ['pmdVersion'],
  each: 'violations',
  severities: PMD_PRIORITIES,
  fields: {
    file: '../filename',
    line: 'beginline',
    column: 'begincolumn',
    endLine: 'endline',
    endColumn: 'endcolumn',
    severity: 'priority',
    message: 'description',
    rule: 'rule',
    url: 'externalInfoUrl',
  },
  document({processingErrors, configurationErrors}, output) {
    for (const {filename: file, message} of objects(processingErrors))
      output.issue({file, message, unfinished: 'file'});
    for (const {rule, message} of objects(configurationErrors)) output.issue({rule, message, unfinished: 'run'});
    return undefined;
  },
});

export const PMD_TEXT: readonly Format[] = [
  {...TEXT, parser: underMaven, rank: 'marked'},
  {...TEXT, parser: rows},
  {...TEXT, parser: skipped},
];

export default {
  name: 'pmd',
  recorded: '7.28.0',
  formats: [...PMD_TEXT, {name: 'pmd-json', description: "PMD's JSON", parser: json}],
  lines: () => ({
    banner: [
      /\[WARN(?:ING)?\] (?:Progressbar rendering conflicts with |This analysis could be faster, please consider )/,
      /\[INFO\] PMD version: /,
      /Processing files +\d+% /,
    ],
    clean: [/\[INFO\] Found no violations\.$/],
    summary: [
      /\[INFO\] Found (?:no|(?<total>\d+)) violations?\.(?: There w\w+ (?<errors>\d+) processing errors?\.)?$/,
      /\[(?:ERROR\] Failed to execute goal \S+ .*:|WARNING\]) (?:PMD \S+ has found|You have) (?<total>\d+) (?:PMD )?violations?\b/,
      /(?:> )?(?<total>\d+) PMD rule violations were found\./,
    ],
    detail: [
      /\[INFO\] (?:An error|\d+ errors) occurred while executing PMD\.$|Run in verbose mode to see a stack-trace\.$/,
      /If you think this is a bug in PMD, |If you do so, please include a stack-trace|causing the issue, and details about/,
    ],
    // It goes on to say that it has found no violations.
    crash: [/\[ERROR\] (?:Cannot load ruleset |No such file |No rules found)/],
  }),
  findingsExit: [4],
  strict: true,
} satisfies Tool;
