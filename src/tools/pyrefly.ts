import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {flagValue} from '../shapes/flags.js';
import {hasGutter} from '../shapes/gutter.js';
import {locate} from '../shapes/locate.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';
import {readSnippet} from '../shapes/snippet.js';
import {POINTER} from '../shapes/snippet-spans.js';
import {showsCrash} from './common-lines.js';
import {PYTHON_PROJECT} from './data/source-files.js';

const LEVEL = /^(?<severity>ERROR| ?WARN| ?INFO) /;
const MESSAGE = /(?<message>.*) \[(?<rule>[a-z]+(?:-[a-z\d]+)*)\]$/;
const EXCEPTION = /^[\w.]*(?:Error|Exception): /;
const HEAD = sequence(LEVEL, MESSAGE);
const isFrame = (line: string) => hasGutter(line) || /^\.\.\.|^ *::: /.test(line);

/** `ERROR message [rule]`, `--> file:1:2`, a frame, and the rest of the message, indented. */
const full: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    if (earlier.length === 1) return POINTER.test(line);
    return isFrame(line) || isRestOfMessage(line);
  },
  read([head = '', ...body]) {
    if (body.length === 0) return undefined;
    const {severity = '', ...found} = HEAD.exec(head)?.groups ?? {};
    // The message may have a drawing of its own, with lines that look like a frame's.
    const messageStart = body.findIndex(line => !isFrame(line) && !POINTER.test(line));
    const frameEnd = messageStart === -1 ? body.length : messageStart;
    const snippet = readSnippet(body.slice(0, frameEnd));
    const help = [snippet.help, ...body.slice(frameEnd).map(line => line.slice(2))].filter(Boolean).join('\n');
    return {issues: [{...snippet, ...found, severity: severity.trim(), help}]};
  },
};

/** `ERROR file:1:2-5: message [rule]`, or `1:2-3:4` for several lines. */
const minimal = sentence({
  pattern: sequence(
    LEVEL,
    /(?<file>\S.*?\.(?:pyi?|ipynb(?:#\d+)?)):(?<line>\d+):(?<column>\d+)(?:-(?:(?<endLine>\d+):)?(?<endColumn>\d+))?: /,
    MESSAGE,
  ),
  refine: (found, {severity = '', line, endLine = line, endColumn}) => ({
    ...found,
    severity: severity.trim(),
    endLine: endColumn && endLine,
  }),
});

const json = records({
  list: 'errors',
  has: ['stop_line', 'concise_description', 'path'],
  documentHas: document => Array.isArray(document.errors) && Object.keys(document).length === 1,
  fields: {
    file: 'path',
    line: 'line',
    column: 'column',
    endLine: 'stop_line',
    endColumn: 'stop_column',
    severity: 'severity',
    message: 'concise_description',
    rule: 'name',
    help: ({description}) => String(description).split('\n').slice(1).join('\n'),
  },
});

export default {
  name: 'pyrefly',
  recorded: '1.5.3',
  checksTypes: true,
  fileType: '.py',
  formats: [
    {name: 'pyrefly', parser: full, description: 'pyrefly check'},
    {name: 'pyrefly', parser: minimal, rank: 'marked', description: 'pyrefly check --output-format min-text'},
    {name: 'pyrefly-json', parser: json, description: 'pyrefly check --output-format json'},
  ],
  lines: () => ({
    banner: [/INFO Checking (?:project configured at |current directory with )/],
    summary: [/INFO (?<errors>\d+) errors?(?: \([\w ,]+\))?$/, /INFO (?<total>\d+) diagnostics?(?: \([\w ,]+\))?$/],
    crash: [/Fatal configuration error$/, /Path `.*` does not exist$/, /No Python files matched pattern/],
  }),
  warningLimit({args}) {
    const least = flagValue(args, '--min-severity');
    if (least === 'warn') return 0;
    return least === 'info' ? 'any' : undefined;
  },
  columns: 'code-points',
  setups: ({has}) => [
    {
      check: 'pyrefly check',
      files: PYTHON_PROJECT,
      diffScope: 'project',
      isUsed: has('pyrefly.toml', 'pyproject.toml#[tool.pyrefly'),
      drops: ['--output-format'],
    },
  ],
} satisfies Tool;

function isRestOfMessage(line: string): boolean {
  const text = line.trim();
  return /^ {2,}\S/.test(line) && locate(text) === null && !showsCrash(text) && !EXCEPTION.test(text);
}
