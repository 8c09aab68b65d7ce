import type {BlockParser} from '../model/format.js';
import type {JsonObject, ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {goErrors, unquoted} from '../shapes/go-errors.js';
import {object, objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {stopsAfter} from '../shapes/stops.js';
import {goRows} from './go.js';
import {GO_PROJECT} from './data/source-files.js';

/** `-: # package`, then the compiler's errors, the last of which ends in `(compile)`. */
const uncompiled: BlockParser = {
  kind: 'block',
  starts: /^-: # /,
  continues: (line, earlier) => line !== '' && earlier.at(-1)?.endsWith(' (compile)') === false,
  read(lines) {
    const errors = goErrors(
      lines
        .join('\n')
        .slice('-: '.length)
        .replace(/ \(compile\)$/, ''),
    );
    const isWhole = errors.length > 0 && lines.at(-1)?.endsWith(' (compile)') === true;
    return isWhole ? {issues: errors.map(error => ({...error, rule: 'compile'}))} : undefined;
  },
};

const json = records({
  has: ['code', 'location', 'end'],
  confirms: ({code, location, end}) => typeof code === 'string' && 'file' in object(location) && 'file' in object(end),
  fields: {severity: 'severity', rule: 'code', related: ({related}) => objects(related).map(toPlace)},
  refine: (issue, finding) => (issue.severity === 'ignored' ? undefined : unquoted({...issue, ...toPlace(finding)})),
});

export default {
  name: 'staticcheck',
  recorded: '2026.2.2',
  formats: [
    goRows,
    {name: 'staticcheck', parser: uncompiled, description: 'staticcheck'},
    {name: 'staticcheck-json', parser: json, description: 'staticcheck -f json'},
  ],
  lines: () => ({
    cut: [/warning: (?<skip>skipped) package .* because it is too large$/],
    crash: [/-: .* \((?:compile|config)\)$/],
  }),
  caps: {wayOut: () => 'It reads no file of 50 MB or more. Split that file, or name only the other packages.'},
  syntaxErrors: [{rule: /^compile$/}],
  skippedFile: [{rule: /^compile$/}],
  stopped: [{rule: /^config$/}],
  stopsEarly: stopsAfter(
    ({rule}) => rule === 'compile',
    'staticcheck checks nothing in a package that does not compile, nor in those that import it.',
  ),
  columns: 'bytes',
  ruleLink: rule => (/^(?:SA|ST|QF)\d{4}$/.test(rule) ? `https://staticcheck.dev/docs/checks/#${rule}` : undefined),
  setups: ({has}) => [
    {
      check: 'staticcheck -f json',
      target: './...',
      files: GO_PROJECT,
      diffScope: 'project',
      isUsed: has('staticcheck.conf'),
    },
  ],
} satisfies Tool;

function toPlace({location, end, message}: JsonObject): ParsedIssue {
  const {file, line, column} = object(location);
  return {file, line, column, endLine: object(end).line, endColumn: object(end).column, message};
}
