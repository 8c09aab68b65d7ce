import type {TextParser} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import gnu from '../parsers/gnu.js';
import {locate} from '../shapes/locate.js';
import {endsWithMarker, isLetterCode, isScript} from '../shapes/markers.js';
import {needing} from '../shapes/needs.js';

/** This format is tried first, so it leaves alone another's row that quotes a position: `1:2  error  See a.js:3:4: …`. */
const isScriptAlone = (file: string) => isScript(file) && !/ {2}|^::|: /.test(file);

/** `  file:1:2: message (rule) (warning)`. Older versions print no rule. */
const rows: TextParser = {
  kind: 'text',
  detect(text, at = locate(text)) {
    return at?.form === 'colon' && isScriptAlone(at.file) && endsWithRule(at.rest);
  },
  parse: (text, at) => gnu.parse(text, at),
  closes: endsWithMarker,
};

/** The same about a file that is no script, where only the indent tells whose row it is. */
const otherRows = needing(
  {location: true},
  {
    ...gnu,
    parse(text, at = locate(text)) {
      return at?.indented && at.rest.endsWith(')') ? gnu.parse(text, at) : undefined;
    },
  },
);

export default {
  name: 'standard',
  commands: ['standard', 'semistandard', 'standardx', 'ts-standard'],
  reportsAs: 'eslint',
  recorded: '17.1.2',
  formats: [
    {name: 'standard', parser: rows, rank: 'first', also: ['compact'], description: 'standard and its kin'},
    {name: 'gnu', parser: otherRows, rank: 'last', description: 'Any file:line[:column]: message'},
  ],
  lines: () => ({
    detail: [/(?:semi|ts-)?standard: (?:Run `|Some warnings are present)/],
    found: [/(?:semi|ts-)?standard: .*\(https?:\/\/\S+\)$/],
    crash: [/.*Unexpected linter output/],
  }),
  setups({dependsOn, has}) {
    // It warns of each named file that it ignores.
    const given = has('package.json#"ignore"') ? '' : ' {files}';
    return [
      {
        check: `standard${given}`,
        fix: `standard --fix${given}`,
        files: ['**/*.{js,jsx,mjs,cjs}', '!**/*.min.js', '!{coverage,vendor}/**', '!**/.*{,/**}'],
        isUsed: has('package.json') && dependsOn('standard'),
      },
    ];
  },
} satisfies Tool;

function endsWithRule(rest: string): boolean {
  const end = rest.length - 1;
  return rest[end] === ')' && !(rest[end - 5] === '(' && isLetterCode(rest.slice(-5, -1)));
}
