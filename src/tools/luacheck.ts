import type {Tool} from '../model/tool.js';
import {either} from '../shapes/regexp.js';
import {row, sentence} from '../shapes/row.js';

/** Without `--codes`, only the wording tells an error: one in the syntax, or in an inline option. */
const ERROR = either(
  / near (?:'|<eof>)|inline option/,
  /^(?:expected|unfinished|malformed|invalid|unexpected|unpaired|no visible label|label \S+ already|'break' |cannot use)/,
);
const INDENTED = /^ {4}(?! )(?:[A-Za-z]:)?[^:]*\.(?:lua|luacheckrc|rockspec):\d+:[\d-]+: (?!error|warning)/;
const CODED = /\.(?:lua|luacheckrc|rockspec):\d+:[\d-]+: \([EW]\d{3}\) /;

/** `    file.lua:1:2: (W211) message`. Only its indent or its code sets it apart from other tools' rows. */
const rows = sentence({
  detect: text => (text.includes('.lua') || text.includes('.rockspec')) && (INDENTED.test(text) || CODED.test(text)),
  pattern:
    /^ *(?<file>\S.*?):(?<line>\d+):(?<column>\d+)(?:-(?<endColumn>\d+))?: (?:\((?<rule>[EW]\d{3})\) )?(?<message>.*)/,
  inclusiveEnd: true,
  refine(found, {rule, message = ''}) {
    const isError = rule === undefined ? ERROR.test(message) : rule.startsWith('E');
    return {...found, endLine: found.endColumn && found.line, severity: isError ? 'error' : 'warning'};
  },
});

/** `file.lua(1,2) : warning W211: message`, which MSBuild's rows would let pass. */
const visualStudio = row({
  forms: ['paren'],
  files: /\.lua$/,
  label: /^(?<severity>error|warning) (?<rule>[EW]\d{3}): /,
});

export default {
  name: 'luacheck',
  recorded: '1.1.0',
  formats: [
    {name: 'luacheck', parser: rows, description: 'Luacheck'},
    {name: 'luacheck', parser: visualStudio, also: ['visualstudio'], description: 'Luacheck'},
  ],
  lines: () => ({
    banner: [/Checking \S.* (?:OK|\d+ warnings?|(?:\d+ warnings? \/ )?\d+ errors?)$/],
    summary: [/Total: (?<warnings>\d+) warnings? \/ (?<errors>\d+) errors? in \d+ files?$/],
    crash: [/Total: .*, couldn't check \d/, /Critical error: /],
  }),
  findingsExit: [1, 2],
  strict: true,
  syntaxErrors: [{rule: /^E011$/}, {rule: /^$/, file: /\.lua$/, message: / near /}],
  columns: 'code-points',
} satisfies Tool;
