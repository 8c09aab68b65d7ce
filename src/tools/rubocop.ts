import type {Tool} from '../model/tool.js';
import {flagValue} from '../shapes/flags.js';
import {followFrame, followMessage, inTurn} from '../shapes/follow.js';
import {object, objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {row, type RowShape, sentence} from '../shapes/row.js';
import {stopsUnder} from '../shapes/stops.js';

const STATE_AND_COP = /(?:\[(?<state>Correctable|Corrected|Todo)\] )?(?:(?<rule>[A-Z]\w*(?:\/\w+)+): )?/;

const common: RowShape = {
  severities: {I: 'info', R: 'info', C: 'info', W: 'warning'},
  // It fails on every offence that is left, down to `refactor`.
  refine: (found, {severity, state}) => ({...found, strict: severity !== 'I' && state !== 'Corrected'}),
  follow: inTurn(
    // A syntax error has a second line, which names the parser in use.
    (found, lines) => followMessage(found, lines.slice(0, lines[0]?.startsWith('(Using Ruby ') ? 1 : 0)),
    followFrame,
  ),
};

/** `file:1:2: C: [Correctable] Style/Name: message`, with or without a code frame. */
const rows = row({...common, label: sequence(/^(?<severity>[IRCWEF]): /, STATE_AND_COP)});

/** `== file ==`, then `C:  1:  2: Style/Name: message`. The numbers are padded to three places. */
const simple = sentence({
  ...common,
  heading: line => /^== (.+) ==\s*$/.exec(line)?.[1],
  pattern: sequence(
    /^(?<severity>[IRCWEF]):(?=[ \d]{3}) *(?<line>\d+):(?=[ \d]{3}) *(?<column>\d+): /,
    STATE_AND_COP,
    /(?<message>.*)/,
  ),
});

const json = records({
  list: 'files',
  has: ['path', 'offenses'],
  // erb_lint borrows the layout, with other names in each offense.
  confirms: ({offenses}) => objects(offenses).every(offense => 'cop_name' in offense),
  documentHas: ({metadata}) => 'rubocop_version' in object(metadata),
  each: 'offenses',
  fields: {
    file: '../path',
    line: 'location.line',
    column: 'location.column',
    endLine: 'location.last_line',
    endColumn: 'location.last_column',
    severity: 'severity',
    message: 'message',
    rule: 'cop_name',
    strict: ({severity, corrected}) => severity !== 'info' && corrected !== true,
  },
  severities: {refactor: 'info', convention: 'info'},
  inclusiveEnd: true,
  more: ({path}, output) => output.linted(String(path)),
  document({summary}, output) {
    const {offense_count: total, target_file_count: targets, inspected_file_count: inspected} = object(summary);
    const skipped = Number(targets) - Number(inspected);
    if (skipped > 0) output.incomplete(`RuboCop did not inspect ${skipped} of its ${Number(targets)} files`);
    return {total: Number(total)};
  },
});

export default {
  name: 'rubocop',
  recorded: '1.39.0',
  formats: [
    {name: 'rubocop', parser: rows, description: 'RuboCop'},
    {name: 'rubocop', parser: simple, rank: 'marked', description: 'rubocop -f simple and -f quiet'},
    {name: 'rubocop-json', parser: json, description: 'rubocop -f json'},
  ],
  lines: () => ({
    banner: [/Inspecting \d+ files?$/],
    summary: [/\d+ files? inspected, (?<total>\d+|no) offenses? detected/],
    detail: [/\.*[CWEFRI][.CWEFRI]*$/, /Offenses:$/],
    crash: [
      /An error occurred while \S+ cop was inspecting/,
      /Error: (?:unrecognized cop or department |No such file or directory: |obsolete parameter )/,
    ],
  }),
  strict: true,
  syntaxErrors: [{rule: /^Lint\/Syntax$/}],
  stopsEarly: stopsUnder(
    'rubocop',
    ['--fail-fast', '-F'],
    'RuboCop may not have checked every file, because --fail-fast stops it at the first with an offense.',
  ),
  warningLimit: ({args}) => (/^(?:I|info)$/.test(flagValue(args, '--fail-level') ?? '') ? 'any' : undefined),
  columns: 'code-points',
  ruleLink(rule) {
    if (!/^(?:Bundler|Gemspec|Layout|Lint|Metrics|Naming|Security|Style)\/[A-Z]\w+$/.test(rule)) return undefined;
    const [department, name] = rule.toLowerCase().split('/');
    return `https://docs.rubocop.org/rubocop/cops_${department}.html#${department}${name}`;
  },
  setups: ({has}) => [
    {
      check: 'rubocop --format json --force-exclusion {files}',
      fix: 'rubocop --autocorrect --force-exclusion {files}',
      files: ['**/*.{rb,rake,gemspec,ru}', '**/{Gemfile,Rakefile}'],
      isUsed: has('.rubocop.yml'),
      hooks: ['rubocop'],
      switches: ['-a', '-A', '-P', '--parallel', '--fail-fast'],
      drops: ['-f', '-a', '-A', '--fail-fast'],
    },
  ],
} satisfies Tool;
