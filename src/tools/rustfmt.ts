import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {leading} from '../shapes/follow.js';
import {hunkIssue, isChange, lineEdit} from '../shapes/hunk-issue.js';
import {locate} from '../shapes/locate.js';
import {sentence} from '../shapes/row.js';
import {rustBlocks} from './rustc.js';

const HUNK = /^Diff in (.+\.rs|<stdin>)(?::| at line )(\d+):$/;
const CHANGE = /^[-+]/;
const CONTEXT_LINES = 3;

/** One issue a hunk, at its first changed line. */
const hunks: BlockParser = {
  kind: 'block',
  starts: HUNK,
  isDiff: true,
  continues: (line, earlier) => /^[-+ ]/.test(line) && earlier.slice(-CONTEXT_LINES * 2 - 1).some(isHeadOrChange),
  read([head = '', ...body]) {
    const [, file, start] = HUNK.exec(head) ?? [];
    const first = Math.max(
      body.findIndex(line => CHANGE.test(line)),
      0,
    );
    const end = body.findLastIndex(line => CHANGE.test(line)) + 1;
    const changed = body.slice(first, end);
    const line = Number(start) + first;
    const span = changed.filter(text => !text.startsWith('+')).length;
    const endLine = span > 1 ? line + span - 1 : undefined;
    const issue = {file, line, endLine, severity: 'error', message: 'Code is not formatted', help: changed.join('\n')};
    // At the end of a file there is less context, and the next tool's indented row may follow.
    const context = leading(body.slice(end, end + CONTEXT_LINES), text => locate(text) === null);
    const fix = fixOf(body.slice(0, end + context.length), Number(start));
    return {issues: [{...issue, ...fix}], taken: 1 + end + context.length};
  },
};

const lineEnds = sentence({pattern: /^(?<message>Incorrect newline style) in (?<file>.+\.rs)$/});

export default {
  name: 'rustfmt',
  commands: ['rustfmt', 'cargo fmt', 'cargo-fmt'],
  recorded: '1.9.0',
  formats: [
    {name: 'rustfmt', parser: hunks, description: 'cargo fmt --check'},
    {name: 'rustfmt', parser: lineEnds, description: 'cargo fmt --check'},
    // Its syntax errors are those of rustc's parser.
    rustBlocks,
  ],
  lines: () => ({
    aside: [/Warning: can't set `.*`, unstable features are only available/],
    crash: [/Error writing files: /, /Error: file `.*` does not exist/],
  }),
  setups: ({has}) => [
    {
      name: 'rustfmt',
      check: 'cargo fmt --all --check',
      fix: 'cargo fmt --all',
      files: ['**/*.rs'],
      formats: 'code',
      isUsed: has('Cargo.toml'),
      hooks: ['fmt', 'cargo-fmt', 'rustfmt'],
    },
  ],
} satisfies Tool;

function isHeadOrChange(line: string): boolean {
  return !line.startsWith(' ');
}

/**
 * rustfmt splits a file at its line ends, so a file that it has formatted ends with an empty line that has no line end
 * of its own. Where that line is part of the change, the whole hunk is replaced.
 */
function fixOf(hunk: readonly string[], start: number): ParsedIssue {
  const body = hunk.map(line => ({mark: line.charAt(0), text: line.slice(1)}));
  const {fix, fixExpects} = hunkIssue(body, start);
  const last = body.at(-1);
  const first = body.find(isChange);
  const evidence = first?.mark === '-' ? first.text : undefined;
  const common = {fixExpects, evidence, fixUsesLf: true};
  if (last && !isChange(last)) return {...common, fix};
  // With no context below it, a hunk is at the end of its file, or else it is cut short.
  const edit = lineEdit(body, start);
  const isAtEnd = edit.text.endsWith('\n\n');
  return isAtEnd ? {...common, fix: {...edit, text: edit.text.slice(0, -1)}} : {};
}
