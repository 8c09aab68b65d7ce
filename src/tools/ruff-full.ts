import type {BlockParser} from '../model/format.js';
import {withFields} from '../shapes/fields.js';
import {sequence} from '../shapes/regexp.js';
import {readSnippet} from '../shapes/snippet.js';
import {withoutCell} from './flake8.js';

const CODED = /^(?<rule>[A-Z]{1,6}\d{3,4}(?= )|(?:invalid-syntax|unformatted|io)(?=:)):? /;
const LEVELLED = /^(?<severity>error|warning|info)\[(?<rule>[A-Z]{1,6}\d{3,4})\](?:\[\*\])?: /;
/** Under --preview, a rule goes by its name. Few are one word. */
export const RULE_NAME = /^(?<rule>[a-z][a-z\d]*(?:-[a-z\d]+)+|assert|debugger|eval|exec|glob|p?print|unformatted)/;
/** A name looks like a task's label, so the message must look like ruff's. */
const NAMED = sequence(RULE_NAME, /: (?=\[\*\] |1 blank |[`'"]|[A-Za-z][A-Za-z'-]*,? )/);
const TASK_OUTPUT =
  /^\S+ (?:All (?:checks|done|matched)|Found \d+|Check(?:ed|ing)|Compiling|Done|Your|Oh no|[Ww]ould|diff|error|warning)\b/;
const POINTER = /^ *--> \S/;
const BODY = /^ *(?:\d+ *)?(?:\||[-+](?: |$))|^ *::: |^\.\.\.|^-{20}|^(?:help|note|info): /;
const PYTHON = /\.(?:py[iw]?|ipynb|toml|md)(?::cell \d+)?$|^-$/;

/** ruff's default: a rule and a message, `--> file:1:2`, a frame, and advice with the fix as a diff. */
export const full: BlockParser = {
  kind: 'block',
  starts: /^(?:[A-Z]{1,6}\d{3,4} |\S+: )/,
  confirms: line => headOf(line) !== null,
  continues: (line, earlier) => (earlier.length === 1 ? POINTER.test(line) : BODY.test(line)),
  read([first = '', ...body]) {
    const head = headOf(first);
    if (!head || body.length === 0) return undefined;
    const {severity, rule} = head.groups ?? {};
    // A formatter's finding has a diff in place of a frame.
    const advice = rule === 'unformatted' ? 1 : body.findIndex(line => /^(?:help|note|info): /.test(line));
    const end = advice === -1 ? body.length : advice;
    const found = readSnippet(body.slice(0, end));
    const [, file, line, column] = /--> (.+?)(?::(\d+):(\d+))?\s*$/.exec(body[0] ?? '') ?? [];
    // Compilers print `error[E0308]` too.
    if (!/^[A-Z]/.test(first) && !PYTHON.test(String(file))) return undefined;
    const help = body
      .slice(end)
      .filter(text => !/^ +\|$/.test(text))
      .join('\n');
    // Its other formats join the label of the flagged text to the message, and a baseline should fit them all.
    const message = [first.slice(head[0].length).replace(/^\[\*\] /, ''), found.help].filter(Boolean).join(': ');
    return {issues: [withoutCell(withFields(found, {file, line, column, severity, rule, message, help}))]};
  },
};

function headOf(line: string): RegExpExecArray | null {
  const named = NAMED.exec(line);
  return named && !TASK_OUTPUT.test(line) ? named : (CODED.exec(line) ?? LEVELLED.exec(line));
}
