import type {Tool} from '../model/tool.js';
import {takeRule} from '../shapes/markers.js';
import {row, type RowShape} from '../shapes/row.js';

const FATAL = 1;
const USAGE_ERROR = 32;

const common: RowShape = {
  severities: {C: 'info', R: 'info', I: 'info', W: 'warning'},
  firstColumn: 0,
  refine: (found, {severity, symbol}) => ({
    ...found,
    rule: symbol ?? found.rule,
    // Informational messages are the only ones that leave its exit status at 0.
    strict: severity !== 'I',
    unfinished: severity === 'F' ? 'file' : undefined,
  }),
};

/** `file:1:0: C0114: message (symbol)` */
const rows = row({
  ...common,
  label: /^(?<rule>(?<severity>[CRIWEF])\d{4}): /,
  rule: takeRule,
  closes: line => /^[a-z]+(?:-[a-z]+)+$/.test(takeRule(line.trimEnd()).marker ?? ''),
});

/** `file:1: [C0114(symbol), function] message` */
const parseable = row({...common, label: /^\[(?<rule>(?<severity>[CRIWEF])\d{4})(?:\((?<symbol>[\w-]+)\))?(?:, [^\]]*)?\] /});

export default {
  name: 'pylint',
  formats: [
    {name: 'pylint', parser: rows, description: 'pylint'},
    {name: 'pylint', parser: parseable, description: 'pylint -f parseable'},
  ],
  lines: {
    banner: [/\*{5,} Module \S+$/],
    clean: [/Your code has been rated at 10\.00/],
    found: [/Your code has been rated at /],
  },
  // Each kind of message has a bit of its own.
  findingsExit: status => status < USAGE_ERROR && (status & FATAL) === 0,
  strict: true,
  stopped: [{rule: /^(?:unrecognized-option|bad-plugin-value|bad-configuration-section|config-parse-error)$/}],
} satisfies Tool;
