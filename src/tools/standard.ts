import type {ParserOutput, TextParser} from '../model/parser.js';
import {rememberShort} from '../model/remember.js';
import {lastResult} from '../model/strings.js';
import type {Tool} from '../model/tool.js';
import gnu from '../parsers/gnu.js';
import {locate} from '../shapes/locate.js';
import {endsWithMarker, isLetterCode, isScript, takeMarkers} from '../shapes/markers.js';

const MAX_POSITION = 1e9;

const markersOf = rememberShort(takeMarkers);

/** This format is tried first, so it leaves alone another's row that quotes a position: `1:2  error  See a.js:3:4: …`. */
const isScriptAlone = lastResult(file => isScript(file) && !/ {2}|^::|: /.test(file));

/** `  file:1:2: message (rule) (warning)`. Older versions print no rule. */
const rows: TextParser = {
  kind: 'text',
  detect(text) {
    const at = locate(text);
    return at?.form === 'colon' && isScriptAlone(at.file) && endsWithRule(at.rest);
  },
  parse: text => gnu.parse(text),
  closes: endsWithMarker,
};

/** The same about a file that is no script, where only the indent tells whose row it is. */
const otherRows: TextParser = {
  ...gnu,
  parse(text) {
    const at = locate(text);
    return at?.indented && at.rest.endsWith(')') ? gnu.parse(text) : undefined;
  },
};

export default {
  name: 'standard',
  commands: ['standard', 'semistandard', 'standardx', 'ts-standard'],
  reportsAs: 'eslint',
  recorded: '17.1.2',
  formats: [
    {name: 'standard', parser: rows, rank: 'first', also: ['compact'], readRun, description: 'standard and its kin'},
    {name: 'gnu', parser: otherRows, rank: 'last', description: 'Any file:line[:column]: message'},
  ],
  lines: {
    detail: [/(?:semi|ts-)?standard: (?:Run `|Some warnings are present)/],
    found: [/(?:semi|ts-)?standard: .*\(https?:\/\/\S+\)$/],
    crash: [/.*Unexpected linter output/],
  },
} satisfies Tool;

function endsWithRule(rest: string): boolean {
  const end = rest.length - 1;
  return rest[end] === ')' && !(rest[end - 5] === '(' && isLetterCode(rest.slice(-5, -1)));
}

/** Gives what `parse` would for the next rows of the same file, in half the time, and leaves any unusual row to it. */
function readRun(chunk: string, start: number, previous: string, output: ParserOutput): number {
  const {file = '', indented} = locate(previous) ?? {};
  // After a path that ends in a colon and digits, a row's two numbers would make another position.
  if (!indented || /:\w*$/.test(file)) return start;
  const head = previous.slice(0, previous.indexOf(file) + file.length + 1);
  for (let next = start; ;) {
    const end = chunk.indexOf('\n', next);
    if (end === -1 || chunk.slice(next, next + head.length) !== head) return next;
    let at = next + head.length;
    let line = 0;
    let column = 0;
    let code;
    while ((code = chunk.charCodeAt(at++)) >= 0x30 && code <= 0x39) line = line * 10 + code - 0x30;
    if (code !== 0x3A || line === 0 || line > MAX_POSITION) return next;
    while ((code = chunk.charCodeAt(at++)) >= 0x30 && code <= 0x39) column = column * 10 + code - 0x30;
    if (code !== 0x3A || column === 0 || column > MAX_POSITION || chunk.charCodeAt(at) !== 0x20) return next;
    const {message, rule, severity} = markersOf(chunk.slice(at + 1, end));
    if (rule === undefined || isLetterCode(rule)) return next;
    output.issue({file, line, column, severity, message, rule});
    next = end + 1;
  }
}
