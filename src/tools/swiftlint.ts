import type {Tool} from '../model/tool.js';
import {hasFlag} from '../shapes/flags.js';
import {takeRule} from '../shapes/markers.js';
import {records} from '../shapes/records.js';
import {row} from '../shapes/row.js';

/** `file:1:2: warning: Force Cast Violation: message (force_cast)`. The name only repeats the rule. */
const rows = row({
  label: /^(?<severity>error|warning): [^:]{1,100} Violation: /,
  rule: takeRule,
  needsRule: true,
});

const json = records({
  has: ['rule_id', 'reason', 'severity', 'file'],
  fields: {file: 'file', line: 'line', column: 'character', severity: 'severity', message: 'reason', rule: 'rule_id'},
});

export default {
  name: 'swiftlint',
  formats: [
    {name: 'swiftlint', parser: rows, description: 'SwiftLint'},
    {name: 'swiftlint-json', parser: json, description: 'swiftlint --reporter json'},
  ],
  lines: () => ({
    banner: [
      /(?:Linting|Collecting) '.*' \(\d+\/\d+\)$/,
      /Linting Swift files (?:in|at) /,
      /Loading configuration from '/,
    ],
    summary: [/Done linting! Found (?<total>\d+) violations?, (?<errors>\d+) serious in /],
    crash: [/Error: No lintable files found /, /Could not read configuration file /, /SourceKit.* failed\b/],
  }),
  // Older versions have 3 for warnings under --strict.
  findingsExit: [2, 3],
  warningLimit: ({args}) => (hasFlag(args, '--strict') ? 0 : undefined),
  limitErrors: [{rule: /^warning_threshold$/}],
} satisfies Tool;
