import type {BlockParser} from '../model/format.js';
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
const ADVICE = /^(?:help|note|info): /;
const PYTHON = /\.(?:py[iw]?|ipynb|toml|md)(?::cell \d+)?$|^-$/;

/** ruff's default: a rule and a message, `--> file:1:2`, a frame, and advice with the fix as a diff. */
export const full: BlockParser = {
  kind: 'block',
  starts: /^(?:[A-Z]{1,6}\d{3,4} |\S+: )/,
  confirms: line => headOf(line) !== null,
  continues: (line, earlier) => (earlier.length === 1 ? POINTER.test(line) : BODY.test(line)),
  read(lines) {
    const first = lines[0] ?? '';
    const head = headOf(first);
    if (!head || lines.length === 1) return undefined;
    const {severity, rule} = head.groups ?? {};
    // A formatter's finding has a diff in place of a frame.
    const advice = rule === 'unformatted' ? 2 : lines.findIndex((line, index) => index > 0 && ADVICE.test(line));
    const end = advice === -1 ? lines.length : advice;
    const snippet = readSnippet(lines.slice(1, end));
    const {line, column, endLine, endColumn, evidence, related, help: label} = snippet;
    // A finding about a whole file has no position.
    const file = typeof snippet.file === 'string' ? snippet.file : /--> (.+?)\s*$/.exec(lines[1] ?? '')?.[1];
    // Compilers print `error[E0308]` too.
    if (!/^[A-Z]/.test(first) && !PYTHON.test(String(file))) return undefined;
    const help = lines
      .slice(end)
      .filter(text => !/^ +\|$/.test(text))
      .join('\n');
    // Its other formats join the label of the flagged text to the message, and a baseline should fit them all.
    const message = [first.slice(head[0].length).replace(/^\[\*\] /, ''), label].filter(Boolean).join(': ');
    const issue = {file, line, column, endLine, endColumn, severity, rule, message, evidence, help, related};
    return {issues: [withoutCell(issue)]};
  },
};

function headOf(line: string): RegExpExecArray | null {
  const named = NAMED.exec(line);
  return named && !TASK_OUTPUT.test(line) ? named : (CODED.exec(line) ?? LEVELLED.exec(line));
}
