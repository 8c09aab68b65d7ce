import type {Tool} from '../model/tool.js';
import {pathHeading} from '../shapes/columns.js';
import {flagValue} from '../shapes/flags.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';

const LABEL = String.raw`(?<severity>error|warning|information|hint) {2}(?<rule>[a-z][\w:./@-]*)`;

/** A file, then `1:2  error  rule  message  path`. Unlike in ESLint's rows, the third column is one word. */
const rows = sentence({
  heading: pathHeading,
  pattern: new RegExp(String.raw`^ *(?<line>\d+):(?<column>\d+) {2,}${LABEL} {2,}(?=\S+ \S)(?<message>.*)`),
  refine(found) {
    const [message, ...path] = String(found.message).split(/ {2,}/);
    return {...found, message, help: at(path.join(' '))};
  },
});

/** `file:1:2 warning rule "message"` */
const text = sentence({
  detect: line => line.trimEnd().endsWith('"'),
  pattern: sequence(
    /^(?<file>\S.*?):(?<line>\d+):(?<column>\d+) /,
    /(?<severity>error|warning|information|hint) (?<rule>[\w./@-]+) "(?<message>.*)"\s*$/,
  ),
});

const json = records({
  has: ['path', 'severity', 'code', 'range'],
  confirms: ({path, severity}) => Array.isArray(path) && typeof severity === 'number',
  severities: {0: 'error', 1: 'warning', 2: 'info', 3: 'info'},
  firstLine: 0,
  firstColumn: 0,
  fields: {
    file: 'source',
    line: 'range.start.line',
    column: 'range.start.character',
    endLine: 'range.end.line',
    endColumn: 'range.end.character',
    severity: 'severity',
    message: 'message',
    rule: 'code',
    url: 'documentationUrl',
    help: ({path}) => at([path].flat().join('.')),
  },
});

export default {
  name: 'spectral',
  commands: ['spectral', 'spectral-cli'],
  recorded: '6.17.0',
  formats: [
    {name: 'spectral', parser: rows, rank: 'marked', description: "Spectral's default"},
    {name: 'spectral', parser: text, description: 'spectral lint -f text'},
    {name: 'spectral-json', parser: json, description: 'spectral lint -f json'},
  ],
  lines: () => ({
    clean: [/No results with a severity of '\w+' (?:or higher )?found!$/],
    summary: [
      /[✖×] (?<total>\d+) problems? \((?<errors>\d+) errors?, (?<warnings>\d+) warnings?, \d+ infos?, \d+ hints?\)$/,
    ],
    crash: [/Error running Spectral!/, /No ruleset has been found\./, /spectral lint \[documents\.\.\]$/],
  }),
  syntaxErrors: [{rule: /^parser$/}],
  warningLimit({args}) {
    const level = flagValue(args, '--fail-severity', '-F');
    if (level === 'info' || level === 'hint') return 'any';
    return level === 'warn' ? 0 : undefined;
  },
} satisfies Tool;

function at(path: string): string | undefined {
  return path === '' ? undefined : `At ${path}`;
}
